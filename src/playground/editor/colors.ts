import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { Prec, type Extension, type Range } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { syntaxColors } from "./syntax-colors.ts";

type Tree = ReturnType<typeof syntaxTree>;
type SyntaxNode = Tree["topNode"];

function color(kind: keyof typeof syntaxColors): string {
  return `light-dark(${syntaxColors[kind].light}, ${syntaxColors[kind].dark})`;
}

const byTag = HighlightStyle.define([
  { tag: [tags.keyword, tags.self], color: color("keyword") },
  { tag: tags.comment, color: color("comment") },
  { tag: [tags.string, tags.regexp, tags.escape], color: color("string") },
  { tag: [tags.number, tags.bool, tags.null], color: color("constant") },
  { tag: [tags.typeName, tags.definition(tags.className)], color: color("type") },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.className],
    color: color("function"),
  },
]);

const functionShapes = /^(ParamList|ArrowFunction|FunctionExpression|FunctionSignature)$/;

/** The name is declared as a function, is given one, or has a function's type. */
function namesFunction(name: SyntaxNode): boolean {
  let next = name.nextSibling;
  while (next && /^(Equals|:|Optional|TypeParamList)$/.test(next.name)) next = next.nextSibling;
  const candidates =
    next?.name === "TypeAnnotation" ? [next.lastChild, next.nextSibling?.nextSibling] : [next];
  return candidates.some((each) => each && functionShapes.test(each.name));
}

/** Where the listings' grammar sees more than the editor's tags tell. */
function kindOf(node: SyntaxNode, text: () => string): keyof typeof syntaxColors | undefined {
  const parent = node.parent?.name ?? "";
  switch (node.name) {
    case "VariableDefinition":
      if (/^(Class|Enum|Namespace)/.test(parent)) return "type";
      return namesFunction(node) ? "function" : undefined;
    case "PropertyDefinition":
    case "PrivatePropertyDefinition":
      if (text() === "constructor") return "keyword";
      return namesFunction(node) ? "function" : undefined;
    case "PropertyName":
      return node.parent && namesFunction(node.parent) ? "function" : undefined;
    case "VariableName":
      if (/^(extends|instanceof)$/.test(node.prevSibling?.name ?? "")) return "type";
      if (/^(undefined|NaN|Infinity)$/.test(text())) return "constant";
      if (text() === "yield") return "keyword";
      return node.nextSibling?.name === "TypeArgList" ? "function" : undefined;
    case "super":
    case "Star":
      return "keyword";
    case "void":
    case "null":
      return parent.endsWith("Type") ? "type" : undefined;
    default:
      return undefined;
  }
}

const byContext = EditorView.decorations.of(({ state, viewport }): DecorationSet => {
  const marks: Range<Decoration>[] = [];
  syntaxTree(state).iterate({
    ...viewport,
    enter({ node, from, to }) {
      const kind = from < to && kindOf(node, () => state.sliceDoc(from, to));
      if (!kind) return;
      const attributes = { style: `color: ${color(kind)}` };
      marks.push(Decoration.mark({ attributes }).range(from, to));
    },
  });
  return Decoration.set(marks, true);
});

/** The colours of the book's listings. */
export const colors: Extension = [
  EditorView.theme({ "&": { color: color("plain") } }),
  Prec.highest(byContext),
  syntaxHighlighting(byTag),
];
