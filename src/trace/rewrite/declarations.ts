import type { AnyNode, FunctionDeclaration, Pattern } from "acorn";
import { recursive } from "acorn-walk";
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

/** What a statement declares in the block that holds it. */
export function declaredBy(node: AnyNode | null | undefined): Variable[] {
  switch (node?.type) {
    case "VariableDeclaration":
      if (node.kind === "var") return [];
      return node.declarations.flatMap(({ id }) =>
        namesIn(id).map((name) => ({ name, canChange: node.kind === "let" })),
      );
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return namesIn(node.id).map((name) => ({ name, isDefinition: true }));
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => ({ name: local.name, isDefinition: true }));
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

/** The `var`s in a statement, however deep in blocks. */
export function hoistedFrom(statement: AnyNode): string[] {
  const names: string[] = [];
  recursive(statement, undefined, {
    Function() {},
    Class() {},
    VariableDeclaration({ kind, declarations }) {
      if (kind === "var") names.push(...declarations.flatMap(({ id }) => namesIn(id)));
    },
  });
  return names;
}

/** The variables of a module or a function with these statements. */
export function declaredIn(statements: AnyNode[]): Variable[] {
  return statements.flatMap((each) => [
    ...declaredBy(each),
    ...hoistedFrom(each).map((name) => ({ name, canChange: true })),
  ]);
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
