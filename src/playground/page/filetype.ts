import type { Extension } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { create } from "../../browser/dom.ts";
import { compiler } from "../../runner/compile/client.ts";
import type { Filetype } from "../../runner/sources/paths.ts";

const names = { ts: "TypeScript", js: "JavaScript" };
const descriptions = {
  typescript: "Type checked, and run as a module, in strict mode.",
  javascript: "Not type checked.",
  script: "Runs as a classic script, as in a browser’s console.",
  module: "Runs as a module, in strict mode, since it has import, export or a top-level await.",
};

/** Chooses TypeScript or JavaScript, by hand or from what is pasted, and says how the code runs. */
export class FiletypeSwitch {
  readonly element: HTMLElement;
  readonly extension: Extension = EditorView.updateListener.of((update) => this.#follow(update));
  /** Settles once the latest paste has been looked at. A run must wait for that. */
  decided: Promise<unknown> = Promise.resolve();
  readonly #radios: HTMLInputElement[];
  readonly #description = create("p", { role: "status" });
  readonly #onChange: (filetype: Filetype) => void;
  /** The filetype of each text that was replaced whole, which Undo and Redo bring back with it. */
  readonly #replaced = new Map<string, Filetype>();
  #filetype: Filetype = "ts";
  #code = "";

  constructor(onChange: (filetype: Filetype) => void) {
    this.#onChange = onChange;
    this.#radios = (["ts", "js"] as const).map((value) =>
      create("input", {
        type: "radio",
        name: "filetype",
        value,
        onchange: () => this.choose(value),
      }),
    );
    const labels = this.#radios.map((radio) =>
      create("label", {}, radio, names[radio.value as Filetype]),
    );
    const group = create("div", { role: "radiogroup", ariaLabel: "Language" }, ...labels);
    this.element = create("div", { className: "wo-filetype" }, group, this.#description);
  }

  get filetype(): Filetype {
    return this.#filetype;
  }

  choose(filetype: Filetype, code = this.#code): void {
    this.#filetype = filetype;
    this.#code = code;
    for (const radio of this.#radios) radio.checked = radio.value === filetype;
    this.#onChange(filetype);
    this.#say(filetype === "ts" ? "typescript" : "javascript");
    void this.#describe();
  }

  #follow({ docChanged, changes, startState, state, transactions }: ViewUpdate): void {
    if (!docChanged || this.element.hidden) return;
    const before = this.#code;
    this.#code = state.doc.toString();
    void this.#describe();

    // The change replaces the whole text if only white space is left of what was there.
    let kept = "";
    changes.iterGaps((from, _, length) => (kept += startState.sliceDoc(from, from + length)));
    if (kept.trim() !== "") return;
    const is = (event: string): boolean => transactions.some((each) => each.isUserEvent(event));
    this.#replaced.set(before, this.#filetype);
    if (is("undo") || is("redo"))
      return this.choose(this.#replaced.get(this.#code) ?? this.#filetype);
    // A phone's keyboard pastes by typing, but nobody types several lines at once.
    const isPaste = is("input.paste") || (is("input") && this.#code.trim().includes("\n"));
    if (isPaste) this.decided = this.#detect();
  }

  async #detect(): Promise<void> {
    const code = this.#code;
    const found = await compiler.call("filetypeOf", code).catch(() => undefined);
    if (found && code === this.#code) this.choose(found);
  }

  async #describe(): Promise<void> {
    if (this.#filetype === "ts") return;
    const code = this.#code;
    const syntax = await compiler.call("checkJavaScript", code).catch(() => undefined);
    const isCurrent = code === this.#code && this.#filetype === "js";
    // While the code does not parse, as in the middle of a line, the description stays.
    if (isCurrent && syntax && "sourceType" in syntax) this.#say(syntax.sourceType);
  }

  #say(kind: keyof typeof descriptions): void {
    // Setting the same text again would have it announced again.
    if (this.#description.textContent !== descriptions[kind]) {
      this.#description.textContent = descriptions[kind];
    }
  }
}
