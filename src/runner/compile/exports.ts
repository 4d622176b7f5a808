import type { Identifier, Literal, Pattern, Program } from "acorn";

/** The names that a module exports itself. `export *` may add others. */
export function exportedNames({ body }: Program): string[] {
  return body.flatMap((node) => {
    if (node.type === "ExportDefaultDeclaration") return ["default"];
    if (node.type === "ExportAllDeclaration") return node.exported ? [nameOf(node.exported)] : [];
    if (node.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = node;
    if (!declaration) return specifiers.map(({ exported }) => nameOf(exported));
    if (declaration.type !== "VariableDeclaration") return [declaration.id.name];
    return declaration.declarations.flatMap(({ id }) => namesBoundBy(id));
  });
}

/** The names that a TypeScript module exports as types, and the modules that it exports all of. */
export function exportedTypes({ body }: Program): { names: string[]; passedOn: string[] } {
  const isType = (node: object): boolean => Reflect.get(node, "exportKind") === "type";
  const names = body.flatMap((node) => {
    if (node.type === "ExportDefaultDeclaration") {
      return `${node.declaration.type}` === "TSInterfaceDeclaration" ? ["default"] : [];
    }
    if (node.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = node;
    if (declaration) return isType(node) && "id" in declaration ? [declaration.id.name] : [];
    return specifiers
      .filter((each) => isType(node) || isType(each))
      .map((each) => nameOf(each.exported));
  });
  const passedOn = body.flatMap((node) =>
    node.type === "ExportAllDeclaration" && !node.exported ? [String(node.source.value)] : [],
  );
  return { names, passedOn };
}

export function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

function namesBoundBy(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesBoundBy);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) =>
        namesBoundBy("value" in each ? each.value : each),
      );
    case "AssignmentPattern":
      return namesBoundBy(pattern.left);
    case "RestElement":
      return namesBoundBy(pattern.argument);
    default:
      return [];
  }
}
