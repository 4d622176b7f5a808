import type { AnyNode } from "acorn";
import { hook } from "../plan.ts";
import { here, type WalkState, type Visitors, type Walk } from "./walk-state.ts";
import { markUnquoted } from "./watch.ts";
import { excerpt, unwrapped } from "./syntax.ts";

/** `for await` and an async generator's `yield*` wait with no `await` that could be rewritten. */
export function visitAwaitedSource(
  source: AnyNode,
  keyword: string,
  state: WalkState,
  walk: Walk,
): void {
  const { editor } = state;
  const node = unwrapped(source);
  const where = here(state, source.start, { code: `${keyword} ${excerpt(editor.text, source)}` });
  // The runtime rewrites a complaint that it is not iterable, so that it names what the author wrote.
  const isCall = node.type === "CallExpression";
  const quoted = JSON.stringify(excerpt(editor.text, isCall ? node.callee : node));
  const before = ` ${hook}.source(${where},${quoted},`;
  editor.wrap(source, before, () => walk(source, state), isCall ? ",true)" : ").itself");
}

export const pauses: Visitors = {
  AwaitExpression(node, state, walk) {
    const { editor, scope } = state;
    const before = ` ${hook}.awaits(${here(state, node.start, { code: excerpt(editor.text, node) })},`;
    markUnquoted(node.argument, state);
    editor.insert(node.start, `${hook}.got(${scope},`);
    editor.wrap(node.argument, before, () => walk(node.argument, state), "))");
  },
  YieldExpression(node, state, walk) {
    const { editor, scope } = state;
    const { argument, delegate } = node;
    const where = (): string => here(state, node.start, { code: excerpt(editor.text, node) });
    let call = state;
    while (call.outer && call.site?.kind !== "call") call = call.outer;
    // The runtime resumes a plain generator itself, from `next`.
    const isAsync = call.site?.isAsync;
    if (isAsync) editor.insert(node.start, `${hook}.got(${scope},`);
    if (!argument) {
      editor.insert(node.end, ` ${hook}.yields(${where()})`);
    } else if (!delegate) {
      markUnquoted(argument, state);
      editor.wrap(argument, ` ${hook}.yields(${where()},`, () => walk(argument, state), ")");
    } else if (isAsync) {
      visitAwaitedSource(argument, "yield*", state, walk);
    } else {
      editor.quoted.add(unwrapped(argument));
      editor.wrap(
        node,
        `${hook}.delegated(${hook}.delegates(${where()}),`,
        () => walk(argument, state),
        ")",
      );
    }
    if (isAsync) editor.insert(node.end, ")");
  },
};
