const moves: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** Lets ↑ and ↓ move the focus among a pane's items, so that Tab need not stop at each. */
export function moveFocusByArrows(pane: HTMLElement, selector: string): void {
  pane.addEventListener("keydown", (event) => {
    const items = [...pane.querySelectorAll<HTMLElement | SVGElement>(selector)];
    const [at, by] = [items.indexOf(event.target as HTMLElement), moves[event.key]];
    if (at < 0 || !by) return;
    event.preventDefault();
    items[at + by]?.focus();
  });
}
