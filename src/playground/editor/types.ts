import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import { create } from "../dom.ts";
import type { LanguageMethods } from "../language/language-worker.ts";
import type { Description } from "../language/service.ts";
import { Remote } from "../remote.ts";
import type { Sources } from "../sources.ts";

export interface Finding {
  line: number;
  message: string;
}

const language = new Remote<LanguageMethods>(
  () => new Worker(new URL("../language/language-worker.ts", import.meta.url), { type: "module" }),
);

/** How many errors the compiler finds in a block; nothing when the service is down. */
export async function countErrors(sources: Sources, path: string): Promise<number | undefined> {
  const problems = await language.call("problems", sources, path).catch(() => undefined);
  return problems?.length;
}

/** Errors, types and completions for a block. `report` gets nothing when the service is down. */
export function typeSupport(
  sources: Sources,
  path: string,
  report: (findings?: Finding[]) => void,
): Extension {
  const asEdited = ({ doc }: EditorState): Sources => ({ ...sources, [path]: doc.toString() });
  const describe = (state: EditorState, offset: number): Promise<Description | undefined> =>
    language.call("describe", asEdited(state), path, offset).catch(() => undefined);

  const errors = linter(
    async (view) => {
      const { state } = view;
      const problems = await language
        .call("problems", asEdited(state), path)
        .catch(() => undefined);
      if (view.state.doc === state.doc) {
        report(
          problems?.map(({ from, message }) => ({ line: state.doc.lineAt(from).number, message })),
        );
      }
      return problems?.map((problem) => ({ ...problem, severity: "error" as const })) ?? [];
    },
    { delay: 400 },
  );

  const hover = hoverTooltip(
    async ({ state }, offset) => {
      const found = await describe(state, offset);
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
    void describe(view.state, head).then(
      (found) => found && view.dispatch({ effects: EditorView.announce.of(found.signature) }),
    );
    return true;
  }

  function closeHover(view: EditorView): boolean {
    view.dispatch({ effects: closeHoverTooltips });
    return false;
  }

  // Unasked, it offers only members, so that it stays out of the way of ordinary typing.
  const complete: CompletionSource = async (context) => {
    const { state, pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[^.\d]\.[$\w]*/)) return null;
    const names = await language.call("completions", asEdited(state), path, pos).catch(() => []);
    const from = context.matchBefore(/[#$\w]*/)?.from ?? pos;
    return { from, options: names.map((label) => ({ label })), validFor: /^[#$\w]*$/ };
  };

  return [
    errors,
    hover,
    autocompletion({ override: [complete], icons: false }),
    keymap.of([
      { key: "Mod-i", run: hoverAtCursor },
      { key: "Escape", run: closeHover },
    ]),
  ];
}
