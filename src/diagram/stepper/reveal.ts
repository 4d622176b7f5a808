/**
 * Scrolls a pane, and nothing else, as little as will show each target in turn. So the last target
 * is sure to be seen, and the others are if they fit.
 */
export function reveal(pane: Element, targets: Iterable<Element>, margin: number): void {
  const view = pane.getBoundingClientRect();
  let by = 0;
  for (const target of targets) {
    const { top, bottom, height } = target.getBoundingClientRect();
    const room = Math.max(0, Math.min(margin, (view.height - height) / 2));
    by = Math.min(Math.max(by, bottom + room - view.bottom), top - room - view.top);
  }
  pane.scrollTop += by;
}
