import { SyntaxKind, type Node } from "typescript-native/ast";
import { SignatureKind, SymbolFlags, TypeFormatFlags } from "typescript-native/async";
import type { Checker, Program, Type } from "typescript-native/async";
import type { NameType } from "../model.ts";

const nameKinds = [SyntaxKind.Identifier, SyntaxKind.PrivateIdentifier, SyntaxKind.ThisKeyword];
const format = TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | TypeFormatFlags.NoTruncation;
const maxTypeLength = 400;

/** The type of each name in a file, at its own position, so narrowing is included. */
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

  async function describeValue(name: string, type: Type): Promise<string> {
    const text = await write(type);
    if (text !== `typeof ${name}`) return `${name}: ${text}`;
    // A function that is also a namespace, such as setTimeout, would only repeat its name.
    const [signature] = await checker.getSignaturesOfType(type, SignatureKind.Call);
    return signature
      ? name + (await checker.signatureToString(signature, source, format))
      : `${name}: ${text}`;
  }

  async function describeType(name: string, type: Type): Promise<string> {
    const [short, long] = await Promise.all([
      write(type),
      write(type, TypeFormatFlags.InTypeAlias),
    ]);
    const head = short.startsWith(name) ? short : name;
    return head === long ? `type ${head}` : `type ${head} = ${long}`;
  }

  async function describe(node: Node, name: string, type: Type, flags?: number): Promise<string> {
    if (flags === undefined || node.kind !== SyntaxKind.Identifier)
      return describeValue(name, type);
    if (flags & SymbolFlags.Class) return `class ${name}`;
    if (flags & SymbolFlags.TypeParameter) return `type parameter ${name}`;
    const mayBeValue =
      flags & (SymbolFlags.Value | SymbolFlags.Alias) &&
      node.parent.kind !== SyntaxKind.TypeReference;
    return mayBeValue ? describeValue(name, type) : describeType(name, type);
  }

  const described = names.map(async (node, index) => {
    const type = types[index];
    // Labels, the `const` of `as const` and names that do not resolve have no type to show.
    if (!type || type.isErrorType()) return [];
    const [start, end] = [node.getStart(source), node.end];
    const text = await describe(node, source.text.slice(start, end), type, symbols[index]?.flags);
    return { start, end, text: tidy(text) };
  });
  return (await Promise.all(described)).flat();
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
  return plain.length > maxTypeLength ? `${plain.slice(0, maxTypeLength)}…` : plain;
}
