import type { AnyNode } from "acorn";
import { hook } from "../plan.ts";
import { here, type WalkState, type Visitors, type Walk } from "./walk-state.ts";
import { excerpt, unwrapped } from "./syntax.ts";

/** `for await` and an async generator's `yield*` wait with no `await` that could be rewritten. */
export function visitAwaitedSource(
  source: AnyNode,
  keyword: string,
  place: WalkState,
  walk: Walk,
): void {
  const { editor } = place;
  const node = unwrapped(source);
  const where = here(place, source.start, `${keyword} ${excerpt(editor.text, source)}`);
  // The runtime mends a complaint that it is not iterable, so that it names what the author wrote.
  const isCall = node.type === "CallExpression";
  const quoted = JSON.stringify(excerpt(editor.text, isCall ? node.callee : node));
  const before = ` ${hook}.source(${where},${quoted},`;
  editor.wrap(source, before, () => walk(source, place), isCall ? ",true)" : ").itself");
}

export const pauses: Visitors = {
  AwaitExpression(node, place, walk) {
    const { editor, scope } = place;
    const before = ` ${hook}.awaits(${here(place, node.start, excerpt(editor.text, node))},`;
    editor.insert(node.start, `${hook}.got(${scope},`);
    editor.wrap(node.argument, before, () => walk(node.argument, place), "))");
  },
  YieldExpression(node, place, walk) {
    const { editor, scope } = place;
    const { argument, delegate } = node;
    const where = (): string => here(place, node.start, excerpt(editor.text, node));
    let call = place;
    while (call.outer && call.site?.kind !== "call") call = call.outer;
    // The runtime resumes a plain generator itself, from `next`.
    const isAsync = call.site?.isAsync;
    if (isAsync) editor.insert(node.start, `${hook}.got(${scope},`);
    if (!argument) {
      editor.insert(node.end, ` ${hook}.yields(${where()})`);
    } else if (!delegate) {
      editor.wrap(argument, ` ${hook}.yields(${where()},`, () => walk(argument, place), ")");
    } else if (isAsync) {
      visitAwaitedSource(argument, "yield*", place, walk);
    } else {
      editor.quoted.add(unwrapped(argument));
      editor.wrap(
        node,
        `${hook}.delegated(${hook}.delegates(${where()}),`,
        () => walk(argument, place),
        ")",
      );
    }
    if (isAsync) editor.insert(node.end, ")");
  },
};
