import { shownText } from "../../execute/shown-text.ts";
import { create } from "../../browser/dom.ts";
import type { Result } from "../../runner/run.ts";
import { load } from "../../saved/storage.ts";

const explanation =
  "Only the wording of an error differs from the book’s result. Each browser has its own words for the same error, and the book shows Node’s.";

/** How V8, and so the book, words the errors that a program can cause. Other engines differ. */
const v8Sentence = new RegExp(
  [
    /(?:Cannot|Invalid|Unexpected|Expected|Illegal|Class constructor|Class extends) /,
    /(?:Maximum call|Assignment to constant|Converting circular|Reduce of empty|Chaining cycle) /,
    /(?:Must call super|Super constructor|Do not know how|Right-hand side|Receiver must) /,
    /(?:All promises were|Generator is already|Division by zero|Method \S+ called on)/,
    /(?:'\w+' on proxy|Iterator result|Function\.prototype\.\w+ was called|An error was suppressed)/,
    /(?:\w+\(\) (?:\w+ )?argument|URI malformed|Unterminated|The number \S+ cannot)/,
    /(?:Property description|Object prototype may|Derived constructors|Constructor \S+ requires)/,
    /[^\s:]+ (?:is not (?:an? |defined|iterable|async|extensible|valid)|is read-only|could not be cloned)/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** The lines that V8 adds under "Converting circular structure to JSON". */
const circleDiagram = /\n +--> starting at [^]*? closes the circle/g;

/** Says so, if the book's own code has just given the book's result in another engine's words. */
export function wordingNote(
  report: HTMLElement,
  output: string,
  { ending }: Result,
): HTMLElement | undefined {
  const figure = report.closest("figure");
  const address = figure?.dataset.example;
  if (!address) return undefined;
  const isEdited = report.closest(".wo-playground") && load(address).edit;
  if (isEdited) return undefined;
  const inBook = (panel: string): string =>
    figure.querySelector(`.wo-results .wo-${panel} samp`)?.textContent ?? "";
  const book = `${inBook("output")}\n${inBook("thrown")}`;
  const run = `${shownText(output)}\n${ending.kind === "threw" ? ending.text : ""}`;
  if (!differsOnlyInWording(book, run)) return undefined;
  return create("p", { className: "wo-notice wo-wording" }, explanation);
}

/** Whether two texts differ, and only from where one of the book's lines quotes the engine. */
export function differsOnlyInWording(book: string, run: string): boolean {
  const bookLines = book.replace(circleDiagram, "").split("\n");
  const runLines = run.split("\n");
  if (book === run || bookLines.length !== runLines.length) return false;
  return bookLines.every((line, index) => {
    const other = runLines[index] ?? "";
    const start = line.search(v8Sentence);
    return line === other || (start >= 0 && other.startsWith(line.slice(0, start)));
  });
}
