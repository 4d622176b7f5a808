import type { Element, ElementContent } from "hast";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { hasClass } from "../built-pages.ts";

/** What can be told apart without colour. */
const styledTokens = ["keyword", "comment", "wo-squiggle"];

/** A highlighted listing, with a block for each line, so that a line which wraps can hang. */
export function plainListing(listing: Element, isNumbered: boolean): Element {
  const lines = selectAll(".ec-line", listing).map((line, index) => {
    const indent = toString(line).search(/\S|$/) + 4 + (isNumbered ? 3 : 0);
    return h(
      "span",
      {
        className: hasClass(line, "highlight") ? "line marked" : "line",
        // A monospaced character is about 0.6em wide, and few e-readers know the unit `ch`.
        style: `padding-left:${(indent * 6) / 10}em;text-indent:-${(indent * 6) / 10}em`,
      },
      isNumbered ? h("span.number", `${String(index + 1).padStart(2)} `) : undefined,
      tokens(line),
      "\n",
    );
  });
  return h("pre.listing", lines);
}

function tokens(node: ElementContent): ElementContent[] {
  if (node.type === "text") return [{ type: "text", value: node.value.replace("\n", "") }];
  if (node.type !== "element") return [];
  if (hasClass(node, "wo-pin")) return [h("span.comment", ` ${node.properties.dataType}`)];
  const children = node.children.flatMap(tokens);
  const className = styledTokens.find((name) => hasClass(node, name));
  return className ? [h("span", { className }, children)] : children;
}
