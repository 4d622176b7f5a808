import type { Html } from "../html.ts";

const markups = new WeakMap<Element, string>();

/**
 * Gives `parent` one child for each piece, and returns them. A child that was made from the same
 * markup stays, so the browser parses, styles and lays out only what a step has changed.
 */
export function setChildren(parent: Element, pieces: Html[]): Element[] {
  const spare = Map.groupBy(parent.children, (child) => markups.get(child));
  const children = pieces.map(({ markup }) => spare.get(markup)?.shift() ?? parse(markup, parent));
  for (const unused of [...spare.values()].flat()) unused.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
  return children;
}

function parse(markup: string, parent: Element): Element {
  // The parser chooses between HTML and SVG by the element around the markup.
  const holder = parent.cloneNode() as Element;
  holder.innerHTML = markup;
  const element = holder.firstElementChild as Element;
  markups.set(element, markup);
  return element;
}

/** Setting an SVG attribute has all that is inside laid out again, even if its value is the same. */
export function setAttributes(element: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}
