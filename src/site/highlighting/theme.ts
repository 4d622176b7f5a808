import { ExpressiveCodeTheme } from "@astrojs/starlight/expressive-code";
import { syntaxColors } from "../../playground/editor/syntax-colors.ts";

const scopes: Partial<Record<keyof typeof syntaxColors, string[]>> = {
  keyword: [
    "keyword",
    "storage",
    "variable.language",
    "keyword.operator.new",
    "keyword.operator.expression",
  ],
  plain: ["keyword.operator", "storage.type.function.arrow", "meta.template.expression"],
  comment: ["comment", "comment storage", "comment entity.name.type"],
  string: ["string", "markup.inline.raw"],
  constant: ["constant.numeric", "constant.language"],
  type: ["entity.name.type", "entity.other.inherited-class", "support.type", "entity.name.tag"],
  function: ["entity.name.function", "support.function", "markup.heading"],
};

export function theme(type: "light" | "dark"): ExpressiveCodeTheme {
  return new ExpressiveCodeTheme({
    name: type,
    type,
    colors: {
      "editor.background": syntaxColors.background[type],
      "editor.foreground": syntaxColors.plain[type],
    },
    tokenColors: Object.entries(scopes).map(([kind, scope]) => ({
      scope,
      settings: { foreground: syntaxColors[kind as keyof typeof scopes][type] },
    })),
  });
}
