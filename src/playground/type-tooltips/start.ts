// Every page loads this. It and its static imports count towards the weight budget.

export function offerTypes(figure: HTMLElement): void {
  const listing = figure.querySelector<HTMLElement>(":scope > .expressive-code");
  if (!listing) return;
  Object.assign(listing, {
    tabIndex: 0,
    role: "group",
    ariaLabel: "Code. The arrow keys show types.",
  });

  // The event that asks for the types is long past when they arrive, so the latest one is kept.
  let latest: Event;
  let loading: Promise<((event: Event) => void) | undefined> | undefined;
  async function forward(event: Event): Promise<void> {
    if (event instanceof KeyboardEvent) {
      if (event.altKey || event.metaKey || event.ctrlKey || event.shiftKey) return;
      if (/^Arrow(Left|Right)$/.test(event.key)) event.preventDefault();
    }
    latest = event;
    loading ??= import("./tooltip.ts")
      .then(({ typeTooltip }) => typeTooltip(listing as HTMLElement, figure.dataset.types ?? ""))
      .catch(() => (loading = undefined));
    const handle = await loading;
    if (latest === event || event.type === "keydown") handle?.(event);
  }
  for (const type of ["pointermove", "pointerleave", "click", "focus", "blur", "keydown"]) {
    listing.addEventListener(type, forward);
  }
}
