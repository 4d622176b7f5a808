// Lets the runtime see what an expression reads, calls and comes to. Engines quote code in their
// errors, as in "a.b is not a function", so nothing is added inside a chain such as `a.b().c`. The
// chain is described in the plan instead, and the runtime follows it by reflection.
import type { AnyNode, CallExpression, NewExpression } from "acorn";
import { hook, type Chain, type Expression, type Link, type Term } from "../plan.ts";
import { excerpt, unwrapped } from "./syntax.ts";
import { readerOf, resolve, whileOn, type WalkState } from "./walk-state.ts";

function operandsOf(node: AnyNode): (AnyNode | null)[] {
  switch (node.type) {
    case "ArrayExpression":
      return node.elements;
    case "TemplateLiteral":
    case "SequenceExpression":
      return node.expressions;
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate];
    case "BinaryExpression":
    case "LogicalExpression":
      return /^in/.test(node.operator) ? [node.left] : [node.left, node.right];
    case "UnaryExpression":
      // Wrapped, a name that was never declared would throw under `typeof`.
      if (node.operator === "typeof")
        return unwrapped(node.argument).type === "MemberExpression" ? [node.argument] : [];
      return node.operator === "!" ? [node.argument] : [];
    case "ObjectExpression":
      return node.properties.map((each) =>
        "value" in each && !each.shorthand ? each.value : null,
      );
    default:
      return [];
  }
}

/** Notes that an expression's value is only passed on, so that no error will quote it. */
export function markUnquoted(node: AnyNode, state: WalkState, use?: Expression["use"]): void {
  const inner = unwrapped(node);
  state.editor.unquoted.set(inner, use);
  for (const each of operandsOf(inner)) if (each) markUnquoted(each, state);
  if (inner.type === "ConditionalExpression") state.editor.unquoted.set(unwrapped(inner.test), "?");
  if (inner.type === "ChainExpression") state.editor.unquoted.delete(inner.expression);
}

/** Describes code for the runtime. It collects the variables whose values that will need. */
class Describer {
  readonly names: string[] = [];
  readonly #state: WalkState;

  constructor(state: WalkState) {
    this.#state = state;
  }

  chain(given: AnyNode): Chain {
    const node = unwrapped(given);
    switch (node.type) {
      case "ChainExpression":
        return this.chain(node.expression);
      case "MemberExpression": {
        const { object, property, computed, optional } = node;
        const name = "name" in property ? property.name : "";
        const prefix = property.type === "PrivateIdentifier" ? "#" : "";
        const key = computed ? this.#term(property) : { literal: prefix + name };
        return this.#extended(object, node, { kind: "property", key, isOptional: optional });
      }
      case "CallExpression":
      case "NewExpression":
        return this.#extended(node.callee, node, this.#call(node));
      case "Identifier":
        return this.#named(node.name, node);
      case "ThisExpression":
        return this.#named("this", node);
      default:
        return { code: this.#code(node), start: node.start, links: [] };
    }
  }

  #named(name: string, node: AnyNode): Chain {
    const { variable, isOuter } = resolve(name, this.#state);
    const isGlobal = !variable && name !== "this" && name !== "arguments";
    if (!isGlobal && !this.names.includes(name)) this.names.push(name);
    const index = isGlobal ? undefined : this.names.indexOf(name);
    return { code: name, start: node.start, name: { index, variable, isOuter }, links: [] };
  }

  #extended(head: AnyNode, node: AnyNode, link: Omit<Link, "code" | "end">): Chain {
    const chain = this.chain(head);
    chain.links.push({ ...link, code: this.#code(node), end: node.end });
    return chain;
  }

  #call(node: CallExpression | NewExpression): Omit<Link, "code" | "end"> {
    const last = node.arguments.at(-1);
    const isPlainSpread = last?.type === "SpreadElement" && last.argument.type === "Identifier";
    return {
      kind: node.type === "NewExpression" ? "new" : "call",
      given: node.arguments
        .filter((each) => /^(Identifier|Member|This|.*Function)/.test(unwrapped(each).type))
        .map((each) => this.chain(each))
        .filter(({ links }) => links.every(({ kind }) => kind === "property")),
      argumentCount: node.arguments.some(({ type }) => type === "SpreadElement")
        ? undefined
        : node.arguments.length,
      followsStop: last && !isPlainSpread,
      isOptional: "optional" in node && node.optional,
    };
  }

  /** Nothing, if working it out could change anything. */
  #term(given: AnyNode): Term | undefined {
    const node = unwrapped(given);
    if (node.type === "Literal")
      return typeof node.value === "string" || typeof node.value === "number"
        ? { literal: node.value }
        : undefined;
    if (node.type === "BinaryExpression" && (node.operator === "+" || node.operator === "-")) {
      const [left, right] = [this.#term(node.left), this.#term(node.right)];
      return left && right && { left, sign: node.operator === "+" ? 1 : -1, right };
    }
    const chain = this.chain(node);
    return chain.name && chain.links.every(({ kind }) => kind === "property") ? chain : undefined;
  }

  #code(node: AnyNode): string {
    return excerpt(this.#state.editor.text, node);
  }
}

/**
 * Visits an expression, and has it watched if no error can quote it. `subject` is what it reads,
 * calls or assigns to. Code that is stepped over has only its calls watched, for the promises.
 */
export function watch(
  node: AnyNode,
  state: WalkState,
  visit: (isWatched: boolean) => void,
  { subject, operator }: { subject?: AnyNode; operator?: string },
): void {
  const { editor, scope, canStop } = state;
  if (!canStop || !editor.unquoted.has(node) || !editor.isUserCode(node)) return visit(false);
  const describer = new Describer(state);
  const chain = subject && describer.chain(subject);
  const hasCall = chain?.links.some(({ kind }) => kind !== "property");
  if (!editor.isStepped && !hasCall) return visit(false);

  const code = excerpt(editor.text, node);
  const use = editor.unquoted.get(node);
  const index = editor.addExpression(node.start, {
    code,
    chain,
    operator,
    use,
    isAssignment: /^(Assignment|Update)/.test(node.type),
  });
  const reader = readerOf(describer.names.map((name) => ({ name })));
  editor.wrap(
    node,
    ` ${hook}.after(${whileOn("before", scope, index, reader)},`,
    () => visit(true),
    ")",
  );
}
