import { create } from "./dom.ts";
import type { Figure } from "./figure.ts";
import { load, onSaveInOtherTab, save, type Saved } from "./storage.ts";

const notices = {
  outdated:
    "The book’s code has changed since you edited it. Your edit is kept; Reset gives you the new code.",
  refused:
    "This browser’s storage is blocked or full, so your work lasts only until you leave the page.",
  newer:
    "A newer edition of the book has saved work here. It is left as it is, so what you do now is not saved.",
};

/** The reader's version of a figure's code, kept in step with storage and with other tabs. */
export class Draft {
  readonly notices = create("div", { role: "status" });
  readonly #figure: Figure;
  readonly original: string;
  #edit: Saved["edit"];

  constructor(figure: Figure, original: string, onChangeInOtherTab: (code: string) => void) {
    this.#figure = figure;
    this.original = original;
    this.#edit = load(figure.address).edit;
    this.#show("saved");
    onSaveInOtherTab(figure.address, ({ edit }) => {
      this.#edit = edit;
      this.#show("saved");
      onChangeInOtherTab(this.code);
    });
  }

  get code(): string {
    return this.#edit?.code ?? this.original;
  }

  set code(code: string) {
    // The echo of another tab's change. Saving it could overwrite what that tab has typed since.
    if (code === this.code) return;
    const { revision } = (this.#isEdited && this.#edit) || this.#figure;
    this.#edit = code === this.original ? undefined : { code, revision };
    this.#show(save(this.#figure.address, { edit: this.#edit }));
  }

  solve(): void {
    this.#figure.markSolved();
    this.#show(save(this.#figure.address, { edit: this.#edit, solved: true }));
  }

  get #isEdited(): boolean {
    return this.code !== this.original;
  }

  #show(stored: ReturnType<typeof save>): void {
    this.#figure.markEdited(this.#isEdited);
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
