import { create } from "../browser/dom.ts";

/** Holds one message at a time, which screen readers announce. */
export class Notice {
  readonly element = create("div", { role: "status" });

  show(...content: (Node | string)[]): void {
    this.element.replaceChildren(create("p", { className: "wo-notice" }, ...content));
  }

  /** For news that is not a warning. */
  tell(...content: (Node | string)[]): void {
    this.element.replaceChildren(create("p", { className: "wo-notice wo-news" }, ...content));
  }

  clear(): void {
    this.element.replaceChildren();
  }
}
