import type { Root } from "hast";
import { visit } from "unist-util-visit";

/** Mends two things in Starlight's markup that hinder screen readers and keyboards. */
export function rehypeAccessibility(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", ({ tagName, properties }) => {
      // As landmarks, a chapter's asides would be a list of identical names.
      if (tagName === "aside") properties.role = "note";
      // A wide table scrolls, which the keyboard can do only if the table takes the focus.
      if (tagName === "table") properties.tabIndex = 0;
    });
}
