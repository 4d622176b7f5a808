import {
  isInlineStyleAnnotation,
  type ExpressiveCodeLine,
  type ExpressiveCodePlugin,
} from "@astrojs/starlight/expressive-code";
import { h } from "hastscript";
import { syntaxColors } from "../../playground/editor/syntax-colors.ts";

const colors = Object.entries(syntaxColors);
const kindByColor = new Map<string, string>(colors.map(([kind, { dark }]) => [dark, kind]));

/**
 * Gives each token a class in place of inline colours, and plain code no element at all. That halves
 * a page's HTML. The classes use `light-dark()`, which is right on paper and without scripts too.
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
    postprocessAnalyzedCode: ({ codeBlock }) => codeBlock.getLines().forEach(replaceInlineColors),
  },
};

/** Shiki annotates each token once for each theme. The dark theme's colour tells the token's kind. */
function replaceInlineColors(line: ExpressiveCodeLine): void {
  for (const annotation of line.getAnnotations().filter(isInlineStyleAnnotation)) {
    line.deleteAnnotation(annotation);
    const kind = kindByColor.get(annotation.color?.toLowerCase() ?? "");
    if (!kind || kind === "plain") continue;
    line.addAnnotation({
      name: "token",
      inlineRange: annotation.inlineRange,
      renderPhase: "earliest",
      render: ({ nodesToTransform }) => nodesToTransform.map((node) => h(`span.${kind}`, node)),
    });
  }
}
