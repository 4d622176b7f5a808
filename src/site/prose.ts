import type { Root } from "hast";
import { toString } from "hast-util-to-string";
import { visit } from "unist-util-visit";

/** As much inline code as fits on a line of the narrowest phone, inside a list. */
const maxUnbrokenCharacters = 28;

/** Adjusts the prose's markup for screen readers, keyboards and line breaking. */
export function rehypeProse(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", (node, _, parent) => {
      const { tagName, properties } = node;
      // As landmarks, a chapter's asides would be a list of identical names.
      if (tagName === "aside") properties.role = "note";
      // A wide table scrolls, which the keyboard can do only if the table takes the focus.
      if (tagName === "table") properties.tabIndex = 0;
      if (tagName === "code" && !(parent?.type === "element" && parent.tagName === "pre")) {
        const isShort = toString(node).length <= maxUnbrokenCharacters;
        properties.className = [isShort ? "wo-short" : "wo-long"];
      }
    });
}
