import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { Prec, type Extension, type Range } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { syntaxColors } from "../../site/syntax-colors.ts";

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

/** Where the listings' grammar sees more than the editor's tags tell. */
function kindOf(node: SyntaxNode, text: () => string): keyof typeof syntaxColors | undefined {
  const { name, parent, prevSibling } = node;
  if (/^(Variable|(Private)?Property)Definition$/.test(name)) {
    if (/^(Class|Enum|Namespace)/.test(parent?.name ?? "") && name === "VariableDefinition")
      return "type";
    let next = node.nextSibling;
    while (next && /^(Equals|:|Optional|TypeParamList)$/.test(next.name)) next = next.nextSibling;
    const value =
      next?.name === "TypeAnnotation" ? [next.lastChild, next.nextSibling?.nextSibling] : [next];
    const isFunction = value.some((each) =>
      /^(ParamList|ArrowFunction|Function(Expression|Signature))$/.test(each?.name ?? ""),
    );
    if (isFunction) return text() === "constructor" ? "keyword" : "function";
  }
  if (name === "VariableName") {
    if (prevSibling?.name === "extends" || prevSibling?.name === "instanceof") return "type";
    if (/^(undefined|NaN|Infinity)$/.test(text())) return "constant";
  }
  if (name === "super" || (name === "Star" && parent?.name !== "BinaryExpression"))
    return "keyword";
  if (/^(void|null)$/.test(name) && parent?.name.endsWith("Type")) return "type";
  return undefined;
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
