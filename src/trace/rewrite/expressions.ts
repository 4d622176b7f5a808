import type { AnyNode, Pattern, Property } from "acorn";
import type { Function as FunctionNode } from "acorn";
import { hook } from "../plan.ts";
import { markUnquoted } from "./calls.ts";
import { visitFunction } from "./functions.ts";
import { giveName } from "./names.ts";
import { mention, visitInScope, type WalkState, type Visitors, type Walk } from "./walk-state.ts";
import { excerpt, keyOf, unwrapped } from "./syntax.ts";

function visitAssignment(target: Pattern, value: AnyNode, place: WalkState, walk: Walk): void {
  if (target.type === "Identifier") giveName(value, target.name, place);
  const path = target.type === "MemberExpression" && excerpt(place.editor.text, target);
  if (path && /^[$#\w.]+$/.test(path)) place.editor.nicknames.set(unwrapped(value), path);
  if (target.type === "ArrayPattern") place.editor.quoted.add(unwrapped(value));
  if (target.type === "Identifier" || value.type === "ArrayExpression") markUnquoted(value, place);
  walk(target, place);
  visitInScope(value, place, walk);
}

function functionIn({ value }: Property): FunctionNode | undefined {
  const node = unwrapped(value);
  return "params" in node ? node : undefined;
}

export const expressions: Visitors = {
  Identifier: ({ name }, place) => mention(name, place),
  ThisExpression: (_, place) => mention("this", place),
  Super: (_, place) => mention("this", place),
  Pattern: (node, place, walk) => walk(node, place),
  VariableDeclarator({ id, init }, place, walk) {
    if (init) visitAssignment(id, init, place, walk);
    else walk(id, place);
  },
  AssignmentPattern: ({ left, right }, place, walk) => visitAssignment(left, right, place, walk),
  AssignmentExpression({ left, operator, right }, place, walk) {
    if (/^(&&|\|\||\?\?)?=$/.test(operator)) return visitAssignment(left, right, place, walk);
    walk(left, place);
    walk(right, place);
  },
  ObjectPattern({ properties }, place, walk) {
    for (const each of properties) {
      if (each.type === "Property" && each.computed) visitInScope(each.key, place, walk);
      walk(each.type === "Property" ? each.value : each, place);
    }
  },
  SpreadElement({ argument }, place, walk) {
    place.editor.quoted.add(unwrapped(argument));
    walk(argument, place);
  },
  /** Its functions are left as they stand, and the runtime finds them in the finished object. */
  ObjectExpression(node, place, walk) {
    const { editor } = place;
    const hasFunctions = node.properties.some(
      (each) => each.type === "Property" && functionIn(each),
    );
    const isWrapped = hasFunctions && !editor.quoted.has(node);
    if (isWrapped) editor.insert(node.start, `(${hook}.made(${place.scope},`);
    for (const each of node.properties) {
      if (each.type === "SpreadElement") {
        walk(each.argument, place);
        continue;
      }
      if (each.computed) walk(each.key, place);
      const method = functionIn(each);
      if (method) visitFunction(method, place, walk, keyOf(each));
      else walk(each.value, place);
    }
    if (isWrapped) editor.insert(node.end, "))");
  },
};
