import { linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import { create } from "../../browser/dom.ts";
import { completions } from "./completions.ts";
import { ask, prepareLanguage, problemsIn, type NoAnswer } from "../../runner/language/client.ts";
import { signatureHelp } from "./signature.ts";

/** The errors in the code as it is now, or why they are not known. */
export type CheckState = { line: number; message: string }[] | "checking" | NoAnswer;

/** Errors, types and completions for a block. */
export function typeSupport(path: string, report: (state: CheckState) => void): Extension {
  void prepareLanguage();
  report("checking");
  const errors = linter(
    async (view) => {
      const { doc } = view.state;
      const found = await problemsIn(path, doc.toString(), () => view.state.doc === doc);
      if (view.state.doc !== doc) return [];
      const problems = typeof found === "string" ? [] : found;
      const listed = problems.map(({ from, message }) => ({
        line: doc.lineAt(from).number,
        message,
      }));
      report(typeof found === "string" ? found : listed);
      return problems.map((problem) => ({ ...problem, severity: "error" as const }));
    },
    { delay: 400 },
  );

  const hover = hoverTooltip(
    async ({ state }, offset) => {
      const found = await ask("describe", path, state.doc.toString(), offset);
      if (!found) return null;
      const dom = create("div", { className: "wo-type" }, create("code", {}, found.signature));
      if (found.documentation) dom.append(create("p", {}, found.documentation));
      return { pos: found.from, end: found.to, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );

  function hoverAtCursor(view: EditorView): boolean {
    const { head } = view.state.selection.main;
    activateHover(view, head, 1, { until: ({ selection }) => selection !== undefined });
    void ask("describe", path, view.state.doc.toString(), head).then(
      (found) => found && view.dispatch({ effects: EditorView.announce.of(found.signature) }),
    );
    return true;
  }

  function closeHover(view: EditorView): boolean {
    view.dispatch({ effects: closeHoverTooltips });
    return false;
  }

  return [
    errors,
    EditorView.updateListener.of(({ docChanged }) => docChanged && report("checking")),
    hover,
    signatureHelp(path),
    completions(path),
    keymap.of([
      { key: "Mod-i", run: hoverAtCursor },
      { key: "Escape", run: closeHover },
    ]),
  ];
}
