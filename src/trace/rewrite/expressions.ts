import type { AnyNode, Pattern, Property } from "acorn";
import type { Function as FunctionNode } from "acorn";
import { hook } from "../plan.ts";
import { markUnquoted } from "./calls.ts";
import { visitFunction } from "./functions.ts";
import { giveName } from "./names.ts";
import { mention, visitInScope, type WalkState, type Visitors, type Walk } from "./walk-state.ts";
import { excerpt, keyOf, unwrapped } from "./syntax.ts";

function visitAssignment(target: Pattern, value: AnyNode, state: WalkState, walk: Walk): void {
  if (target.type === "Identifier") giveName(value, target.name, state);
  const path = target.type === "MemberExpression" && excerpt(state.editor.text, target);
  if (path && /^[$#\w.]+$/.test(path)) state.editor.nicknames.set(unwrapped(value), path);
  if (target.type === "ArrayPattern") state.editor.quoted.add(unwrapped(value));
  if (target.type === "Identifier" || value.type === "ArrayExpression") markUnquoted(value, state);
  walk(target, state);
  visitInScope(value, state, walk);
}

function functionIn({ value }: Property): FunctionNode | undefined {
  const node = unwrapped(value);
  return "params" in node ? node : undefined;
}

export const expressions: Visitors = {
  Identifier: ({ name }, state) => mention(name, state),
  ThisExpression: (_, state) => mention("this", state),
  Super: (_, state) => mention("this", state),
  Pattern: (node, state, walk) => walk(node, state),
  VariableDeclarator({ id, init }, state, walk) {
    if (init) visitAssignment(id, init, state, walk);
    else walk(id, state);
  },
  AssignmentPattern: ({ left, right }, state, walk) => visitAssignment(left, right, state, walk),
  AssignmentExpression({ left, operator, right }, state, walk) {
    if (/^(&&|\|\||\?\?)?=$/.test(operator)) return visitAssignment(left, right, state, walk);
    walk(left, state);
    walk(right, state);
  },
  ObjectPattern({ properties }, state, walk) {
    for (const each of properties) {
      if (each.type === "Property" && each.computed) visitInScope(each.key, state, walk);
      walk(each.type === "Property" ? each.value : each, state);
    }
  },
  SpreadElement({ argument }, state, walk) {
    state.editor.quoted.add(unwrapped(argument));
    walk(argument, state);
  },
  /** Its functions are left as they stand, and the runtime finds them in the finished object. */
  ObjectExpression(node, state, walk) {
    const { editor } = state;
    const hasFunctions = node.properties.some(
      (each) => each.type === "Property" && functionIn(each),
    );
    const isWrapped = hasFunctions && !editor.quoted.has(node);
    if (isWrapped) editor.insert(node.start, `(${hook}.made(${state.scope},`);
    for (const each of node.properties) {
      if (each.type === "SpreadElement") {
        walk(each.argument, state);
        continue;
      }
      if (each.computed) walk(each.key, state);
      const method = functionIn(each);
      if (method) visitFunction(method, state, walk, keyOf(each));
      else walk(each.value, state);
    }
    if (isWrapped) editor.insert(node.end, "))");
  },
};
