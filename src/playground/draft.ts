import { create } from "../browser/dom.ts";
import type { Figure } from "./figure/figure.ts";
import { askToPersist, saveNotice } from "../saved/durability.ts";
import { load, onSaveInOtherTab, save, type Saved, type SaveResult } from "../saved/storage.ts";

const showingSolution =
  "This is the solution. Change it as you like: your own attempt is kept apart. ";
const outdated =
  "The book’s code has changed since you edited it. Your edit is kept; Reset gives you the new code.";

/** What the code is a version of. */
type Owner = Pick<Figure, "address" | "revision"> &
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
  readonly #figure: Owner;
  readonly #original: string;
  readonly #replace: (code: string) => void;
  #edit: Saved["edit"];
  /** What storage has refused so far, to be tried again with the next change. */
  #unsaved: Saved = {};
  /** While this is in the editor, nothing is saved. */
  #solution: string | undefined;

  constructor(figure: Owner, original: string, editor: DraftEditor) {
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
    this.#store({ edit: this.#edit });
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
    this.#store({ edit: this.#edit, solved: true });
  }

  get #isEdited(): boolean {
    return this.code !== this.#original;
  }

  #store(change: Saved): void {
    this.#unsaved = { ...this.#unsaved, ...change };
    const result = save(this.#figure.address, this.#unsaved);
    if (result === "saved") this.#unsaved = {};
    this.#show(result);
    void askToPersist();
  }

  #show(result: SaveResult): void {
    this.#figure.markEdited?.(this.#isEdited);
    if (this.isShowingSolution) {
      const back = create(
        "button",
        { onclick: () => this.showSolution(undefined) },
        "Back to my attempt",
      );
      this.notices.replaceChildren(create("p", { className: "wo-notice" }, showingSolution, back));
      return;
    }
    const isOutdated = this.#isEdited && this.#edit?.revision !== this.#figure.revision;
    const notices = [
      ...(isOutdated ? [create("p", { className: "wo-notice" }, outdated)] : []),
      ...saveNotice(this.#figure.address, result, () => this.#store({})),
    ];
    // Setting the same text again would have it announced again.
    if (notices.map((each) => each.textContent).join("") === this.notices.textContent) return;
    this.notices.replaceChildren(...notices);
  }
}
