import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** As in a listing. */
const hangingIndent = 4;

/** Wraps a long line, and sets what follows in from where the line began. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(["doc"], ({ doc }) => {
    const indents: Range<Decoration>[] = [];
    for (let number = 1; number <= doc.lines; number++) {
      const { from, text } = doc.line(number);
      const style = `--wo-indent: ${text.search(/\S|$/) + hangingIndent}ch`;
      indents.push(Decoration.line({ attributes: { style } }).range(from));
    }
    return Decoration.set(indents);
  }),
];
