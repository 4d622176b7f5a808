// Engines quote code in their errors, as in "a.b is not a function". They do not quote a call's
// arguments, so a call's stop goes there if it can.
import type { AnyNode, CallExpression, NewExpression } from "acorn";
import { hook } from "../plan.ts";
import { here, stopAt, type WalkState, type Visitors, type Walk } from "./walk-state.ts";
import { unwrapped } from "./syntax.ts";

function operandsOf(node: AnyNode): (AnyNode | null)[] {
  if (node.type === "ArrayExpression") return node.elements;
  if (node.type === "TemplateLiteral") return node.expressions;
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  return /^(Binary|Logical)/.test(node.type) && "right" in node ? [node.left, node.right] : [];
}

/** Notes that an expression's value is only passed on, so that no error will quote it. */
export function markUnquoted(node: AnyNode, state: WalkState): void {
  state.editor.unquoted.add(unwrapped(node));
  for (const each of operandsOf(unwrapped(node))) if (each) markUnquoted(each, state);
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
  if (!last && canStop && editor.unquoted.has(node)) {
    return editor.wrap(node, `(${stopAt(state, node.start)},`, () => walk(node.callee, state), ")");
  }
  walk(node.callee, state);
  for (const each of node.arguments) {
    markUnquoted(each, state);
    if (each !== last || each.type === "SpreadElement" || !canStop) {
      walk(each, state);
    } else {
      const where = here(state, isMethod ? callee.property.start : node.start);
      editor.wrap(each, `${hook}.pass(${where},`, () => walk(each, state), ")");
    }
  }
}

export const calls: Visitors = { CallExpression: visitCall, NewExpression: visitCall };
