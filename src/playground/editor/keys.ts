import {
  acceptCompletion,
  closeBracketsKeymap,
  closeCompletion,
  completionKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { Prec, type Extension } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";

/** Any other key ends it sooner. */
const leavingMs = 60_000;

/** Lets the next Tab leave the editor, whatever else this Escape closes. */
function escape(view: EditorView): boolean {
  closeCompletion(view);
  view.setTabFocusMode(leavingMs);
  return false;
}

export function keys(onRun: () => void): Extension {
  function run(): boolean {
    onRun();
    return true;
  }
  // Completions appear unasked, so Enter must stay a new line.
  const completing = completionKeymap.filter(({ key }) => key !== "Enter" && key !== "Escape");
  return [
    Prec.highest(
      keymap.of([
        { key: "Ctrl-Enter", run },
        { key: "Meta-Enter", run },
        { key: "Escape", run: escape },
        {
          key: "Tab",
          run: (view) => acceptCompletion(view) || indentMore(view),
          shift: indentLess,
        },
        ...completing,
      ]),
    ),
    Prec.low(keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap])),
  ];
}
