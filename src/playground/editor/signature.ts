import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import { create } from "../../browser/dom.ts";
import type { Signature } from "../../runner/language/service.ts";
import { ask } from "../../runner/language/client.ts";

const setHelp = StateEffect.define<Tooltip | null>();
const help = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    const set = effects.find((effect) => effect.is(setHelp));
    return set ? set.value : tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

/** Shows a function's parameters from the bracket that opens its call until the cursor leaves. */
export function signatureHelp(path: string): Extension {
  async function refresh(view: EditorView): Promise<void> {
    const { doc, selection } = view.state;
    const pos = selection.main.head;
    const found = await ask("signature", path, doc.toString(), pos);
    const { state } = view;
    // Whatever has been typed since has asked again.
    if (state.doc !== doc || state.selection.main.head !== pos || !view.hasFocus) return;
    view.dispatch({ effects: setHelp.of(found ? tooltipFor(found, pos) : null) });
  }

  function close(view: EditorView): boolean {
    if (view.state.field(help)) view.dispatch({ effects: setHelp.of(null) });
    return false;
  }

  return [
    help,
    EditorView.updateListener.of(({ view, state, selectionSet, transactions }) => {
      const isTyping = transactions.some((each) => each.isUserEvent("input.type"));
      if (isTyping || (selectionSet && state.field(help))) void refresh(view);
    }),
    EditorView.domEventHandlers({ blur: (_, view) => close(view) }),
    keymap.of([{ key: "Escape", run: close }]),
  ];
}

function tooltipFor({ before, current, after }: Signature, pos: number): Tooltip {
  const code = create("code", {}, before, create("strong", {}, current), after);
  const dom = create("div", { className: "wo-signature" }, code);
  return { pos, above: true, create: () => ({ dom }) };
}
