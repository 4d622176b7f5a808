import type { AnyNode, ExpressionStatement, Function as FunctionNode } from "acorn";
import { findNodeAfter, recursive } from "acorn-walk";
import type { Span } from "./editor.ts";

const longestLabel = 18;
const longestExcerpt = 200;

export function unwrapped(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" ? unwrapped(node.expression) : node;
}

export function makesFunction(code: AnyNode): boolean {
  return findNodeAfter(code, code.start, (type) => /Function|Class/.test(type)) !== undefined;
}

/** Whether it calls anything, leaving aside the functions and classes in it. */
export function makesCall(code: AnyNode): boolean {
  let isFound = false;
  const note = (): void => void (isFound = true);
  recursive(code, undefined, {
    CallExpression: note,
    NewExpression: note,
    Function() {},
    Class() {},
  });
  return isFound;
}

/** The "use strict" and the like that must stay at the start of these statements. */
export function directivesIn(statements: AnyNode[]): ExpressionStatement[] {
  return statements.filter((each): each is ExpressionStatement => "directive" in each);
}

export function staysSloppy(statements: AnyNode[]): boolean {
  return directivesIn(statements).every(({ directive }) => directive !== "use strict");
}

/** Whether `this` is mentioned, and if so whether by an arrow function within. */
export function useOfThis(...code: AnyNode[]): "used" | "kept" | undefined {
  let use: "used" | "kept" | undefined;
  const note = (_: AnyNode, inArrow: boolean): void => {
    use = inArrow ? "kept" : (use ?? "used");
  };
  for (const each of code) {
    recursive<boolean>(each, false, {
      ThisExpression: note,
      Super: note,
      ClassBody() {},
      Function(node, _, walk) {
        if (node.type === "ArrowFunctionExpression") walk(node.body, true);
      },
    });
  }
  return use;
}

/** The name of a property, unless it is computed. */
export function keyOf({ key, computed }: { key: AnyNode; computed: boolean }): string | undefined {
  if (computed) return undefined;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" ? key.name : String("value" in key && key.value);
}

/** Code on one line, without the gaps that erased types leave. */
export function excerpt(script: string, { start, end }: Span): string {
  return script
    .slice(start, Math.min(end, start + longestExcerpt))
    .replace(/("(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|`[^`\n]*`)|\s+/g, (_, text) => text ?? " ");
}

/** An arrow function whole, if it is short. Other functions get their name when they run. */
export function labelOf(script: string, node: FunctionNode): string {
  const list = node.params.map((each) => excerpt(script, each).trim()).join(", ");
  const parameters = `(${list.length > longestLabel ? "…" : list})`;
  if (node.type !== "ArrowFunctionExpression") return parameters;
  const head = `${node.async ? "async " : ""}${parameters} => `;
  const whole = head + excerpt(script, node.body);
  return node.expression && whole.length <= longestLabel ? whole : `${head}…`;
}

export function isAnonymous(value: AnyNode): boolean {
  const node = unwrapped(value);
  return /(Function|Class)Expression/.test(node.type) && !("id" in node && node.id);
}
