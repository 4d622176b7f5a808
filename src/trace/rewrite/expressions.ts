import type { AnyNode, Identifier, Pattern, Property } from "acorn";
import type { Function as FunctionNode } from "acorn";
import { hook } from "../plan.ts";
import { visitFunction } from "./functions.ts";
import { giveName } from "./names.ts";
import {
  mention,
  resolve,
  visitInScope,
  type WalkState,
  type Visitors,
  type Walk,
} from "./walk-state.ts";
import { excerpt, keyOf, unwrapped } from "./syntax.ts";
import { markUnquoted, watch } from "./watch.ts";

/** Firefox quotes the right side of an assignment that `isQuoted`, as in `(a = b.c).d`. */
function visitAssignment(
  target: Pattern,
  value: AnyNode,
  state: WalkState,
  walk: Walk,
  isQuoted = false,
): void {
  if (target.type === "Identifier") giveName(value, target.name, state);
  // The key alone: a path such as `Car.prototype.honk` may later lead to another function.
  if (target.type === "MemberExpression" && !target.computed)
    state.editor.nicknames.set(unwrapped(value), excerpt(state.editor.text, target.property));
  if (target.type === "ArrayPattern") state.editor.quoted.add(unwrapped(value));
  if (!isQuoted && (!target.type.endsWith("Pattern") || value.type === "ArrayExpression"))
    markUnquoted(value, state);
  walk(target, state);
  visitInScope(value, state, walk);
}

function visitOperand(node: AnyNode, state: WalkState, walk: Walk, isWatched: boolean): void {
  if (!isWatched) return walk(node, state);
  state.editor.wrap(node, ` ${hook}.operand(${state.scope},`, () => walk(node, state), ")");
}

function functionIn({ value }: Property): FunctionNode | undefined {
  const node = unwrapped(value);
  return "params" in node ? node : undefined;
}

/** There is nothing to say of a local variable that is read after its declaration, and in its block. */
function isWorthWatching({ name, start }: Identifier, state: WalkState): boolean {
  const { variable, isOuter } = resolve(name, state);
  if (!variable) return !["undefined", "NaN", "Infinity"].includes(name);
  return isOuter || start < (variable.start ?? 0) || start > (variable.blockEnd ?? Infinity);
}

export const expressions: Visitors = {
  Identifier(node, state) {
    const visit = (): void => mention(node.name, node.start, state);
    const isTest = state.editor.unquoted.get(node);
    if (isTest || isWorthWatching(node, state)) watch(node, state, visit, { subject: node });
    else visit();
  },
  ThisExpression: ({ start }, state) => mention("this", start, state),
  Super: ({ start }, state) => mention("this", start, state),
  MemberExpression(node, state, walk) {
    function visit(): void {
      walk(node.object, state);
      if (node.computed) walk(node.property, state);
    }
    watch(node, state, visit, { subject: node });
  },
  ChainExpression: (node, state, walk) =>
    watch(node, state, () => walk(node.expression, state), { subject: node }),
  BinaryExpression(node, state, walk) {
    const { left, operator, right } = node;
    function visit(isWatched: boolean): void {
      for (const each of [left, right]) {
        if (each.type === "PrivateIdentifier") continue;
        visitOperand(each, state, walk, isWatched && !operator.startsWith("in"));
      }
    }
    watch(node, state, visit, { operator });
  },
  LogicalExpression(node, state, walk) {
    const { left, operator, right } = node;
    function visit(isWatched: boolean): void {
      visitOperand(left, state, walk, isWatched);
      walk(right, state);
    }
    watch(node, state, visit, { operator });
  },
  UnaryExpression(node, state, walk) {
    const { argument, operator } = node;
    const visit = (): void => walk(argument, state);
    const subject = operator === "typeof" && argument.type === "Identifier" ? argument : undefined;
    if (/^(typeof|delete|!)$/.test(operator)) watch(node, state, visit, { subject, operator });
    else if (
      /^[-+]$/.test(operator) &&
      !(argument.type === "Literal" && typeof argument.value === "number")
    )
      watch(node, state, (isWatched) => visitOperand(argument, state, walk, isWatched), {
        operator: `unary ${operator}`,
      });
    else visit();
  },
  UpdateExpression(node, state, walk) {
    const { argument: subject, operator } = node;
    watch(node, state, () => walk(subject, state), { subject, operator });
  },
  Pattern: (node, state, walk) => walk(node, state),
  VariableDeclarator({ id, init }, state, walk) {
    if (init) visitAssignment(id, init, state, walk);
    else walk(id, state);
  },
  AssignmentPattern: ({ left, right }, state, walk) => visitAssignment(left, right, state, walk),
  AssignmentExpression(node, state, walk) {
    const { left, operator, right } = node;
    const isLogical = /^(&&|\|\||\?\?)=$/.test(operator);
    const isQuoted = !state.editor.unquoted.has(node);
    function visit(): void {
      if (isLogical || operator === "=") return visitAssignment(left, right, state, walk, isQuoted);
      if (!isQuoted) markUnquoted(right, state);
      walk(left, state);
      walk(right, state);
    }
    if (left.type.endsWith("Pattern")) visit();
    // A logical assignment may write nothing, so its target is not checked for an obstacle.
    else watch(node, state, visit, { subject: isLogical ? undefined : left, operator });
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
