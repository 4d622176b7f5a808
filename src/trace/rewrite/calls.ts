// Engines quote code in their errors, as in "a.b is not a function". They do not quote a call's
// arguments, so a call's stop goes there if it can.
import type { AnyNode, CallExpression, NewExpression } from "acorn";
import { hook } from "../plan.ts";
import { here, resolve, stopAt, type WalkState, type Visitors, type Walk } from "./walk-state.ts";
import { excerpt, unwrapped } from "./syntax.ts";
import { markUnquoted, watch } from "./watch.ts";

/** These keep or show a function, and do not call it back. */
const storing = /^(push|unshift|splice|concat|fill|add|set|log|resolve)$/;

/** The last name before a call's brackets. */
function nameOf(callee: AnyNode): string | undefined {
  if (callee.type === "MemberExpression" && !callee.computed) return nameOf(callee.property);
  return callee.type === "Identifier" ? callee.name : undefined;
}

function visitCall(node: CallExpression | NewExpression, state: WalkState, walk: Walk): void {
  const { editor, canStop } = state;
  const callee = unwrapped(node.callee);
  if (callee.type === "Identifier" && callee.name === "eval" && node.type === "CallExpression") {
    const reason = `A call of "eval" can reach any variable, so the recorder cannot tell which are kept. Write the code out, or use "new Function".`;
    editor.refuse(node.start, reason);
  }
  const isMethod = callee.type === "MemberExpression";
  if (isMethod) editor.quoted.add(unwrapped(callee.object));
  const last = node.arguments.at(-1);
  // TypeScript compiles an enum or a namespace to `(function (E) {…})(E || (E = {}))`.
  const compiled =
    last && "params" in callee && /^(\w+) \|\| \(\1 = \{\}\)$/.exec(excerpt(editor.text, last));
  if (compiled) editor.nicknames.set(callee, `set-up of ${compiled[1]}`);
  const stop = { callEnd: node.end };
  if (!last && canStop && editor.unquoted.has(node)) {
    const before = `(${stopAt(state, node.start, stop)},`;
    return editor.wrap(node, before, () => walk(node.callee, state), ")");
  }
  // Replacing the global would cost every `await` its fast path, and so change the order of microtasks.
  const makesPromise = node.type === "NewExpression" && !isMethod && nameOf(callee) === "Promise";
  if (makesPromise && !resolve("Promise", state).variable) {
    editor.wrap(callee, `(${hook}.promise(`, () => {}, "))");
  } else {
    walk(node.callee, state);
  }
  const recipient = nameOf(callee);
  for (const each of node.arguments) {
    if (recipient && !storing.test(recipient)) editor.recipients.set(unwrapped(each), recipient);
    markUnquoted(each, state);
    if (each !== last || each.type === "SpreadElement" || !canStop) {
      walk(each, state);
    } else {
      const where = here(state, isMethod ? callee.property.start : node.start, stop);
      editor.wrap(each, `${hook}.pass(${where},`, () => walk(each, state), ")");
    }
  }
}

function visitWatched(node: CallExpression | NewExpression, state: WalkState, walk: Walk): void {
  watch(node, state, () => visitCall(node, state, walk), { subject: node });
}

export const calls: Visitors = { CallExpression: visitWatched, NewExpression: visitWatched };
