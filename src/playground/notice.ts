import { create } from "../browser/dom.ts";

/** A place for one message at a time, which screen readers announce. */
export class Notice {
  readonly element = create("div", { role: "status" });

  show(...content: (Node | string)[]): void {
    this.element.replaceChildren(create("p", { className: "wo-notice" }, ...content));
  }

  /** For what is no warning. */
  tell(...content: (Node | string)[]): void {
    this.element.replaceChildren(create("p", { className: "wo-notice wo-news" }, ...content));
  }

  clear(): void {
    this.element.replaceChildren();
  }
}
