import { closeBrackets } from "@codemirror/autocomplete";
import { history, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, forceParsing, indentOnInput } from "@codemirror/language";
import { Compartment, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { create } from "../../browser/dom.ts";
import { codePointOf, invisibleCharacter } from "../../browser/invisible.ts";
import { colors } from "./colors.ts";
import { keys } from "./keys.ts";
import { wrapping } from "./wrapping.ts";

const maxParsingMs = 1000;

const invisibleCharacters = highlightSpecialChars({
  addSpecialChars: invisibleCharacter,
  render: (code) =>
    create(
      "span",
      { className: "wo-invisible", title: "An invisible character" },
      codePointOf(code),
    ),
});

interface Options {
  code: string;
  onChange: (code: string) => void;
  onRun: () => void;
  extension: Extension;
  /** What depends on the file's name: its label, errors, types and completions. */
  fileSupport: Extension;
}

export class Editor {
  readonly #view: EditorView;
  readonly #history = new Compartment();
  readonly #fileSupport = new Compartment();

  constructor({ code, onChange, onRun, extension, fileSupport }: Options) {
    this.#view = new EditorView({
      doc: code,
      extensions: [
        keys(onRun),
        extension,
        this.#fileSupport.of(fileSupport),
        invisibleCharacters,
        wrapping,
        javascript({ typescript: true }),
        colors,
        this.#history.of(history()),
        lineNumbers(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        // Keeps the cursor out from under the site's fixed header.
        EditorView.scrollMargins.of(() => ({
          top: parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0,
        })),
        // With a tabindex, checkers can tell that the scrolling area is within a keyboard's reach.
        EditorView.contentAttributes.of({
          "aria-description": "Press Escape, then Tab, to leave the editor.",
          tabindex: "0",
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.code)),
      ],
    });
    // On a slow machine it would otherwise open with only its first lines coloured.
    forceParsing(this.#view, this.#view.state.doc.length, maxParsingMs);
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get code(): string {
    return this.#view.state.doc.toString();
  }

  /** The reader can undo it, as one step. */
  set code(code: string) {
    if (code === this.code) return;
    const changes = { from: 0, to: this.#view.state.doc.length, insert: code };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  set fileSupport(support: Extension) {
    this.#view.dispatch({ effects: this.#fileSupport.reconfigure(support) });
  }

  /** Replaces the code and forgets its history, so that Undo cannot mix two versions. */
  startAfresh(code: string): void {
    this.#view.dispatch({ effects: this.#history.reconfigure([]) });
    this.code = code;
    this.#view.dispatch({ effects: this.#history.reconfigure(history()) });
  }

  focus(): void {
    this.#view.focus();
  }

  goToLine(number: number): void {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(number, doc.lines));
    const anchor = from + text.length - text.trimStart().length;
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.#view.dispatch({ selection: { anchor }, effects });
    this.focus();
  }
}
