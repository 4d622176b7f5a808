// The build and the page both erase types with this, so that they cannot disagree. Node's own
// stripTypeScriptTypes is megabytes of WebAssembly, and lets some lines run on into the next.
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser, type Program } from "acorn";

/** A node of acorn's or of typescript-estree's, with the fields that are read here. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  abstract?: boolean;
  declare?: boolean;
  importKind?: string;
  exportKind?: string;
  key?: Node;
  value?: Node;
  declaration?: Node;
  expression?: Node;
  typeAnnotation?: Node;
  returnType?: Node;
  implements?: Node[];
}

const TypeScriptParser = Parser.extend(tsPlugin());
const options = { ecmaVersion: "latest", sourceType: "module", locations: true } as const;

const onlyTypes =
  /^TS(TypeAnnotation|TypeParameter\w+|InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature)$/;
const typedExpression = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/;
const typeModifiers = ["abstract", "override", "private", "protected", "public", "readonly"];
const spaceAndComments = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const word = /\w+|[^]|$/y;

/**
 * Overwrites types with spaces, as Node does, so that every position stays the same. Gives nothing
 * if the code does not parse or needs a compiler, as an enum or a parameter property does.
 */
export function erase(code: string): { script: string; tree: Program } | undefined {
  try {
    const typed = parseTypeScript(code);
    if (!typed) return undefined;
    const script = blankTypes(code, typed);
    const tree = Parser.parse(script, options);
    // Without its types a line can run on into the next, and `a + b as T * c` groups differently.
    // Comparing the trees catches every such case.
    return shapeOf(tree) === shapeOf(typed) ? { script, tree } : undefined;
  } catch {
    return undefined;
  }
}

/** The tree has typescript-estree's nodes among acorn's. */
export function parseTypeScript(code: string): Program | undefined {
  try {
    return TypeScriptParser.parse(code, options);
  } catch {
    return undefined;
  }
}

function blankTypes(code: string, tree: Node): string {
  const characters = code.split("");

  function blank(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      if (!/[\t\n\r\u2028\u2029]/.test(code.charAt(at))) characters[at] = " ";
    }
  }
  /** The next word or punctuation mark. */
  function tokenAfter(offset: number): { text: string; start: number; end: number } {
    spaceAndComments.lastIndex = offset;
    spaceAndComments.test(code);
    const start = (word.lastIndex = spaceAndComments.lastIndex);
    const text = word.exec(code)?.[0] ?? "";
    return { text, start, end: start + text.length };
  }
  function blankNext(offset: number, texts: string[]): void {
    const { text, start, end } = tokenAfter(offset);
    if (texts.includes(text)) blank(start, end);
  }
  /** The tree gives no position for closing brackets, `implements` or a modifier. */
  function skipAll(text: string, offset: number): number {
    const next = tokenAfter(offset);
    return next.text === text ? skipAll(text, next.end) : offset;
  }

  function visit(node: Node): void {
    const { type, start, end, key, expression, returnType } = node;
    if (isOnlyType(node)) {
      const next = tokenAfter(end);
      const isListed = type.endsWith("Specifier") || type === "Identifier";
      return blank(start, isListed && next.text === "," ? next.end : end);
    }
    if (typedExpression.test(type) && expression) {
      blank(tokenAfter(skipAll(")", expression.end)).start, end);
    }
    if (type === "Identifier" && node.name) {
      const afterName = start + node.name.length;
      if (afterName < end) blankNext(afterName, ["?", "!"]);
    }
    if (type === "ClassDeclaration" && node.abstract) blankNext(start, ["abstract"]);
    if ((type === "MethodDefinition" || type === "PropertyDefinition") && key) {
      for (let token = tokenAfter(start); token.start < key.start; token = tokenAfter(token.end)) {
        if (typeModifiers.includes(token.text)) blank(token.start, token.end);
      }
      blankNext(skipAll("]", skipAll(")", key.end)), ["?", "!"]);
    }
    const interfaces = node.implements ?? [];
    if (interfaces[0]) {
      const before = childrenOf(node).findLast((child) => child.end < (interfaces[0]?.start ?? 0));
      const keyword = tokenAfter(skipAll(")", before?.end ?? tokenAfter(start).end));
      blank(keyword.start, interfaces.at(-1)?.end ?? 0);
    }
    childrenOf(node).forEach(visit);
    if (type === "ArrowFunctionExpression" && returnType) keepBracketBesideArrow(returnType);
  }

  /** No line break may come between an arrow's parameters and its `=>`. */
  function keepBracketBesideArrow({ start, end }: Node): void {
    if (code[start - 1] !== ")" || !code.slice(start, end).includes("\n")) return;
    characters[start - 1] = " ";
    characters[end - 1] = ")";
  }

  visit(tree);
  return characters.join("");
}

function isOnlyType(node: Node): boolean {
  return (
    onlyTypes.test(node.type) ||
    node.type === "TSExpressionWithTypeArguments" ||
    node.declare === true ||
    (node.abstract === true && node.key !== undefined) ||
    node.value?.type === "TSDeclareMethod" ||
    node.importKind === "type" ||
    node.exportKind === "type" ||
    (node.declaration ? isOnlyType(node.declaration) : false) ||
    // Only a `this` parameter is both an identifier of that name and annotated.
    (node.name === "this" && node.typeAnnotation !== undefined)
  );
}

/** The kinds of the nodes that are left when types are taken away, and how they nest. */
function shapeOf(node: Node): string {
  if (isOnlyType(node)) return "";
  if (typedExpression.test(node.type) && node.expression) return shapeOf(node.expression);
  return `${node.type}(${childrenOf(node).map(shapeOf).join("")})`;
}

/** In source order. acorn-walk does not know TypeScript's nodes. */
function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field of Object.values(node) as (Node | Node[] | null)[]) {
    if (Array.isArray(field)) children.push(...field.filter(Boolean));
    else if (field?.type) children.push(field);
  }
  return children.sort((a, b) => a.start - b.start);
}
