import { SyntaxKind, type Node } from "typescript-native/ast";
import {
  SymbolFlags,
  TypeFormatFlags,
  type Checker,
  type Program,
  type Type,
} from "typescript-native/async";
import type { NameType } from "./name-type.ts";

const nameKinds = [SyntaxKind.Identifier, SyntaxKind.PrivateIdentifier, SyntaxKind.ThisKeyword];
const format =
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  TypeFormatFlags.AllowUniqueESSymbolType |
  TypeFormatFlags.NoTruncation;
const longestType = 400;

/** The type of each name in a file, at the place where it stands, so narrowing is included. */
export async function typesOfNames(
  program: Program,
  checker: Checker,
  file: string,
): Promise<NameType[]> {
  const source = await program.getSourceFile(file);
  if (!source) return [];
  const names = namesUnder(source);
  const [types, symbols] = await Promise.all([
    checker.getTypeAtLocation(names),
    checker.getSymbolAtLocation(names),
  ]);

  // Most names repeat a type, and each question is a round trip to the compiler.
  const written = new Map<string, Promise<string>>();
  function write(type: Type, flags = 0): Promise<string> {
    return written.getOrInsertComputed(`${type.id} ${flags}`, () =>
      checker.typeToString(type, source, format | flags),
    );
  }

  async function describe(node: Node, index: number): Promise<NameType[]> {
    const [type, symbol] = [types[index], symbols[index]];
    // Labels, the `const` of `as const` and names that do not resolve have no type to tell.
    if (!type || type.isErrorType()) return [];
    const start = node.getStart(source);
    const name = source?.text.slice(start, node.end) ?? "";
    const flags = symbol?.flags ?? 0;
    const isTypeName =
      node.kind === SyntaxKind.Identifier &&
      (node.parent.kind === SyntaxKind.TypeReference ||
        !(flags & (SymbolFlags.Value | SymbolFlags.Alias)));
    let text = `${name}: ${await write(type)}`;
    if (flags & SymbolFlags.Class && node.kind === SyntaxKind.Identifier) text = `class ${name}`;
    else if (isTypeName && flags & SymbolFlags.TypeParameter) text = `type parameter ${name}`;
    else if (isTypeName && symbol) {
      const [short, long] = await Promise.all([
        write(type),
        write(type, TypeFormatFlags.InTypeAlias),
      ]);
      text =
        short === long && short.startsWith(name)
          ? `type ${short}`
          : `type ${short.startsWith(name) ? short : name} = ${long}`;
    }
    return [{ start, end: node.end, text: tidy(text) }];
  }
  return (await Promise.all(names.map(describe))).flat();
}

function namesUnder(root: Node): Node[] {
  const names: Node[] = [];
  function visit(node: Node): void {
    if (nameKinds.includes(node.kind)) names.push(node);
    node.forEachChild(visit);
  }
  visit(root);
  return names;
}

/** A type from another block would be written with that block's path, which exists nowhere. */
function tidy(text: string): string {
  const plain = text
    .replace(/\bimport\("[^"]*"[^)]*\)\./g, "")
    .replace(/\bimport\("[^"]*"[^)]*\)/g, "module");
  return plain.length > longestType ? `${plain.slice(0, longestType)}…` : plain;
}
