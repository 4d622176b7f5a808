/** An element. Strings become text nodes, so nothing that a reader types or prints is markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Looks like the panels under a listing. */
export function panel(kind: string, label: string, ...children: Node[]): HTMLElement {
  const heading = create("p", { className: "wo-label" }, label);
  return create("div", { className: `wo-panel wo-${kind}` }, heading, ...children);
}

export function lineButton(line: number, goTo: (line: number) => void): HTMLElement {
  return create("button", { className: "wo-line", onclick: () => goTo(line) }, `line ${line}`);
}
