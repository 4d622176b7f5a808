import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { ask } from "../../runner/language/client.ts";

export function completions(path: string): Extension {
  const complete: CompletionSource = async (context) => {
    const { state, pos, explicit } = context;
    const word = context.matchBefore(/[#$\w]*/);
    const isWanted = explicit || /^[^\d]/.test(word?.text ?? "") || context.matchBefore(/[^.\d]\./);
    if (!isWanted) return null;
    const options = (await ask("completions", path, state.doc.toString(), pos)) ?? [];
    return { from: word?.from ?? pos, options, validFor: /^[#$\w]*$/ };
  };
  // Letters from all over a name would match dozens of globals that nobody means.
  return autocompletion({
    override: [complete],
    icons: false,
    filterStrict: true,
    defaultKeymap: false,
    // Otherwise a quick Tab would indent, with the list in plain view.
    interactionDelay: 0,
  });
}
