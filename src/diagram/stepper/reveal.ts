/**
 * Scrolls a pane, and nothing else, as little as will show each target in turn. So the last target
 * is sure to be seen, and the others are if they fit.
 */
export function reveal(pane: Element, targets: Iterable<Element>, margin: number): void {
  const view = pane.getBoundingClientRect();
  const shapes = [...targets].map((target) => target.getBoundingClientRect());
  function distance(start: "top" | "left", length: "height" | "width"): number {
    return shapes.reduce((by, shape) => {
      const slack = view[length] - shape[length];
      const padding = Math.max(0, Math.min(margin, slack / 2));
      const offset = shape[start] - view[start];
      return Math.min(Math.max(by, offset - slack + padding), offset - padding);
    }, 0);
  }
  pane.scrollBy(distance("left", "width"), distance("top", "height"));
}
