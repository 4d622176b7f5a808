import { create } from "../browser/dom.ts";
import type { Figure } from "./figure/figure.ts";
import { load, onSaveInOtherTab, save, type Saved } from "../saved/storage.ts";

const notices = {
  solution: "This is the solution. Change it as you like: your own attempt is kept apart. ",
  outdated:
    "The book’s code has changed since you edited it. Your edit is kept; Reset gives you the new code.",
  refused:
    "This browser’s storage is blocked or full, so your work lasts only until you leave the page.",
  newer:
    "A newer edition of the book has saved work here. It is left as it is, so what you do now is not saved.",
};

/** Where the code belongs. */
type Place = Pick<Figure, "address" | "revision"> &
  Partial<Pick<Figure, "markEdited" | "markSolved">>;

interface DraftEditor {
  /** Shows what another tab has typed. */
  follow: (code: string) => void;
  /** Starts afresh with other code, which Undo cannot take back. */
  replace: (code: string) => void;
}

/** The reader's version of a figure's code, kept in step with storage and with other tabs. */
export class Draft {
  readonly notices = create("div", { role: "status" });
  readonly #figure: Place;
  readonly #original: string;
  readonly #replace: (code: string) => void;
  #edit: Saved["edit"];
  /** While this is in the editor, nothing is saved. */
  #solution: string | undefined;

  constructor(figure: Place, original: string, editor: DraftEditor) {
    this.#figure = figure;
    this.#original = original;
    this.#replace = editor.replace;
    this.#edit = load(figure.address).edit;
    this.#show("saved");
    onSaveInOtherTab(figure.address, ({ edit }) => {
      this.#edit = edit;
      this.#show("saved");
      if (!this.isShowingSolution) editor.follow(this.code);
    });
  }

  get code(): string {
    return this.#edit?.code ?? this.#original;
  }

  set code(code: string) {
    // The echo of another tab's change. Saving it could overwrite what that tab has typed since.
    if (code === this.code || this.isShowingSolution) return;
    this.#save(code, this.filetype);
  }

  get filetype(): "js" | "ts" {
    return this.#edit?.filetype === "js" ? "js" : "ts";
  }

  set filetype(filetype: "js" | "ts") {
    if (filetype !== this.filetype) this.#save(this.code, filetype);
  }

  #save(code: string, filetype: "js" | "ts"): void {
    const { revision } = (this.#isEdited && this.#edit) || this.#figure;
    if (filetype === "js") this.#edit = { code, revision, filetype };
    else this.#edit = code === this.#original ? undefined : { code, revision };
    this.#show(save(this.#figure.address, { edit: this.#edit }));
  }

  /** What Reset goes back to. */
  get original(): string {
    return this.#solution ?? this.#original;
  }

  get isShowingSolution(): boolean {
    return this.#solution !== undefined;
  }

  /** Shows the solution in place of the reader's attempt or, given none, the attempt again. */
  showSolution(solution: string | undefined): void {
    this.#solution = solution;
    this.#show("saved");
    this.#replace(solution ?? this.code);
  }

  solve(): void {
    this.#figure.markSolved?.();
    this.#show(save(this.#figure.address, { edit: this.#edit, solved: true }));
  }

  get #isEdited(): boolean {
    return this.code !== this.#original;
  }

  #show(stored: ReturnType<typeof save>): void {
    this.#figure.markEdited?.(this.#isEdited);
    if (this.isShowingSolution) {
      const back = create(
        "button",
        { onclick: () => this.showSolution(undefined) },
        "Back to my attempt",
      );
      this.notices.replaceChildren(create("p", { className: "wo-notice" }, notices.solution, back));
      return;
    }
    const texts = [
      this.#isEdited && this.#edit?.revision !== this.#figure.revision ? notices.outdated : [],
      stored === "saved" ? [] : notices[stored],
    ].flat();
    // Setting the same text again would have it announced again.
    if (texts.join("") === this.notices.textContent) return;
    this.notices.replaceChildren(
      ...texts.map((text) => create("p", { className: "wo-notice" }, text)),
    );
  }
}
