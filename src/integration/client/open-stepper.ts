// All that a page loads until a reader asks for the steps.
addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement) || !target.dataset.recording) return;
  import("../../diagram/stepper/built.ts")
    .then(({ openBuilt }) => openBuilt(target))
    .then(
      () => (target.textContent = "Step through"),
      () => (target.textContent = "Could not load. Try again"),
    );
});

export {};
