import type { AnyNode, FunctionDeclaration, Pattern } from "acorn";
import { findNodeAround, recursive } from "acorn-walk";
import type { Variable } from "../plan.ts";

export function namesIn(pattern: Pattern | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => namesIn("value" in each ? each.value : each));
    default:
      return [];
  }
}

function variablesIn(pattern: Pattern | null | undefined, kind: Variable["kind"]): Variable[] {
  return namesIn(pattern).map((name) => ({ name, kind, start: pattern?.start }));
}

/** What a statement declares in the block that holds it. */
export function declaredBy(node: AnyNode | null | undefined): Variable[] {
  switch (node?.type) {
    case "VariableDeclaration":
      if (node.kind === "var") return [];
      return node.declarations.flatMap(({ id }) =>
        variablesIn(id, node.kind === "let" ? "let" : "const"),
      );
    case "FunctionDeclaration":
      return variablesIn(node.id, "function");
    case "ClassDeclaration":
      return variablesIn(node.id, "class");
    case "ImportDeclaration":
      return node.specifiers.flatMap(({ local }) => variablesIn(local, "import"));
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

/** The `var`s in a statement, however deep in blocks. In sloppy code a block's function makes one. */
export function hoistedFrom(statement: AnyNode, isSloppy = false): Variable[] {
  const variables: Variable[] = [];
  recursive(statement, undefined, {
    Function(node) {
      const isPlain = node.type === "FunctionDeclaration" && !node.async && !node.generator;
      if (isSloppy && isPlain && node !== statement) variables.push(...variablesIn(node.id, "var"));
    },
    Class() {},
    VariableDeclaration({ kind, declarations }) {
      if (kind === "var")
        variables.push(...declarations.flatMap(({ id }) => variablesIn(id, kind)));
    },
  });
  const isLoop = (type: string): boolean => /^(For|While|DoWhile)/.test(type);
  const isBlock = (type: string): boolean => type === "BlockStatement" || isLoop(type);
  return variables.map((each) => ({
    ...each,
    isInLoop: !!findNodeAround(statement, Number(each.start), isLoop),
    blockEnd: findNodeAround(statement, Number(each.start), isBlock)?.node.end,
  }));
}

/** The variables of a script or a function with these statements, in the order of the code. */
export function declaredIn(statements: AnyNode[], isSloppy = false): Variable[] {
  // Of several function declarations with one name, the last wins.
  const byName = Map.groupBy(statements.flatMap(declaredBy), ({ name }) => name);
  const own = [...byName.values()].map((all) => ({
    ...(all.at(-1) as Variable),
    isRepeated: all.length > 1,
  }));
  const hoisted = statements
    .flatMap((each) => hoistedFrom(each, isSloppy))
    .filter(({ name }) => !byName.has(name));
  return [...own, ...hoisted].sort((a, b) => Number(a.start) - Number(b.start));
}

export function withoutExport(node: AnyNode): AnyNode {
  return ("declaration" in node && node.declaration) || node;
}

/** The functions that exist before the first of these statements runs. */
export function functionsIn(statements: AnyNode[]): FunctionDeclaration[] {
  return statements
    .map(withoutExport)
    .filter(
      (each): each is FunctionDeclaration => each.type === "FunctionDeclaration" && !!each.id,
    );
}

export function functionNamesIn(statements: AnyNode[]): string[] {
  return functionsIn(statements).map(({ id }) => id.name);
}
