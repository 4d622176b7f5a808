import { create } from "../../browser/dom.ts";
import type { Filetype } from "../../runner/sources/paths.ts";
import { Notice } from "../notice.ts";
import { offerLinkedStep } from "../step/linked-step.ts";
import type { EditorDocument } from "../workbench.ts";

/**
 * The code that came in a link. Changes to it stay out of the reader's saved work. They are kept
 * for the tab's life, so that a reload or a look at something else loses nothing.
 */
export class LinkedCode implements EditorDocument {
  readonly original: string;
  readonly originalFiletype: Filetype;
  readonly notices: HTMLElement;
  readonly #key: string;
  #code: string;
  #filetype: Filetype;

  constructor(
    fragment: string,
    code: string,
    filetype: Filetype,
    keep: (linked: LinkedCode) => void,
  ) {
    this.original = this.#code = code;
    this.originalFiletype = this.#filetype = filetype;
    this.#key = `which-outputs${filetype === "js" ? "?js" : ""}${fragment}`;
    try {
      this.#code = sessionStorage.getItem(this.#key) ?? code;
      const kept = sessionStorage.getItem(`${this.#key}:filetype`);
      if (kept === "js" || kept === "ts") this.#filetype = kept;
    } catch {
      // Storage is blocked, so nothing was kept.
    }
    const notice = new Notice();
    notice.tell(
      "This code came in a link. Your changes to it last until you close the tab. ",
      create("button", { onclick: () => keep(this) }, "Replace my draft with it"),
    );
    this.notices = create("div", {}, ...offerLinkedStep(code), notice.element);
  }

  get code(): string {
    return this.#code;
  }

  set code(code: string) {
    this.#code = code;
    store(this.#key, code);
  }

  get filetype(): Filetype {
    return this.#filetype;
  }

  set filetype(filetype: Filetype) {
    this.#filetype = filetype;
    store(`${this.#key}:filetype`, filetype);
  }
}

function store(key: string, text: string): void {
  try {
    sessionStorage.setItem(key, text);
  } catch {
    // The change then lasts as long as the page.
  }
}
