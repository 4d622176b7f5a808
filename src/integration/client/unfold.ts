/** Opens the exercise that the address points at, or into. */
function unfoldTarget(): void {
  const target = document.querySelector(":target");
  const fold = target?.closest(".wo-exercise")?.querySelector("details");
  if (!fold || fold.open) return;
  fold.open = true;
  target?.scrollIntoView();
}

addEventListener("hashchange", unfoldTarget);
addEventListener("load", unfoldTarget);
// A second click on the same link changes no address.
addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest("a")?.href === location.href) unfoldTarget();
});
unfoldTarget();

export {};
