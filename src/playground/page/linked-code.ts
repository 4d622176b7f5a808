import { create } from "../../browser/dom.ts";
import { Notice } from "../notice.ts";
import { offerLinkedStep } from "../step/links.ts";
import type { EditorDocument } from "../workbench.ts";

/**
 * The code that came in a link. Changes to it stay out of the reader's saved work. They are kept
 * for the tab's life, so that a reload or a look at something else loses nothing.
 */
export class LinkedCode implements EditorDocument {
  readonly original: string;
  readonly notices: HTMLElement;
  readonly #key: string;
  #code: string;

  constructor(fragment: string, original: string, keep: (code: string) => void) {
    this.original = original;
    this.#key = `which-outputs${fragment}`;
    this.#code = original;
    try {
      this.#code = sessionStorage.getItem(this.#key) ?? original;
    } catch {
      // Storage is blocked, so nothing was kept.
    }
    const notice = new Notice();
    notice.tell(
      "This code came in a link. Your changes to it last until you close the tab. ",
      create("button", { onclick: () => keep(this.#code) }, "Replace my draft with it"),
    );
    this.notices = create("div", {}, ...offerLinkedStep(original), notice.element);
  }

  get code(): string {
    return this.#code;
  }

  set code(code: string) {
    this.#code = code;
    try {
      sessionStorage.setItem(this.#key, code);
    } catch {
      // The changes then last as long as the page.
    }
  }
}
