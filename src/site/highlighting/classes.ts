import type { ExpressiveCodePlugin } from "@astrojs/starlight/expressive-code";
import { visit } from "unist-util-visit";
import { syntaxColors } from "../../playground/editor/syntax-colors.ts";

const colors = Object.entries(syntaxColors);
const kinds = new Map(colors.map(([kind, { dark, light }]) => [`--0:${dark};--1:${light}`, kind]));

/**
 * Gives a token a class in place of its two colours, and plain code no element at all. That halves
 * a page, and follows the colour scheme, since the theme attribute is wrong on paper and without scripts.
 */
export const tokenClasses: ExpressiveCodePlugin = {
  name: "token-classes",
  baseStyles: colors
    .map(
      ([kind, { light, dark }]) =>
        `${kind === "plain" ? ".ec-line .code" : `.${kind}`} { color: light-dark(${light}, ${dark}); }`,
    )
    .join("\n"),
  hooks: {
    postprocessRenderedBlock({ renderData }) {
      visit(renderData.blockAst, "element", (token, index = 0, parent) => {
        const kind = kinds.get(String(token.properties.style).toLowerCase());
        if (!kind) return undefined;
        token.properties = { className: [kind] };
        if (kind !== "plain") return undefined;
        parent?.children.splice(index, 1, ...token.children);
        return index;
      });
    },
  },
};
