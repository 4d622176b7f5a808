import type { AnyNode, Function as FunctionNode } from "acorn";
import { findNodeAfter, recursive } from "acorn-walk";
import type { Site, Span } from "./plan.ts";

const longestLabel = 18;

export function mentions(code: AnyNode, names: string[]): boolean {
  const isOne = (_: string, node: AnyNode): boolean =>
    node.type === "Identifier" && names.includes(node.name);
  return findNodeAfter(code, code.start, isOne) !== undefined;
}

export function useOfThis(body: AnyNode): Site["self"] {
  let use: Site["self"];
  const note = (_: AnyNode, inArrow: boolean): void => {
    use = inArrow ? "kept" : (use ?? "used");
  };
  recursive<boolean>(body, false, {
    ThisExpression: note,
    Super: note,
    ClassBody() {},
    Function(node, _, walk) {
      if (node.type === "ArrowFunctionExpression") walk(node.body, true);
    },
  });
  return use;
}

/** Code on one line, without the gaps that erased types leave. */
export function excerpt(script: string, { start, end }: Span): string {
  return script
    .slice(start, end)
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
