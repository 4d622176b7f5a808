import {
  ExpressiveCodeTheme,
  type ExpressiveCodePlugin,
  type StarlightExpressiveCodeOptions,
} from "@astrojs/starlight/expressive-code";
import { select } from "hast-util-select";
import { h } from "hastscript";
import { syntaxColors } from "../playground/editor/syntax-colors.ts";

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

function theme(type: "light" | "dark"): ExpressiveCodeTheme {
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

/** Underlines the places of compiler errors, which the integration passes as line:start:end. */
const squiggles: ExpressiveCodePlugin = {
  name: "squiggles",
  hooks: {
    annotateCode({ codeBlock }) {
      for (const span of codeBlock.metaOptions.getString("squiggles")?.split(",") ?? []) {
        const [line = 1, columnStart = 0, columnEnd = 0] = span.split(":").map(Number);
        codeBlock.getLine(line - 1)?.addAnnotation({
          name: "squiggle",
          inlineRange: { columnStart, columnEnd },
          renderPhase: "latest",
          render: ({ nodesToTransform }) =>
            nodesToTransform.map((node) => h("span.wo-squiggle", node)),
        });
      }
    },
  },
};

/** A listing that scrolls becomes a region, and regions need names that tell them apart. */
const listingNames: ExpressiveCodePlugin = {
  name: "listing-names",
  hooks: {
    postprocessRenderedBlock({ codeBlock, renderData }) {
      const number = (codeBlock.parentDocument?.positionInDocument?.groupIndex ?? 0) + 1;
      const name = { role: "group", ariaLabel: `Listing ${number}` };
      Object.assign(select("pre", renderData.blockAst)?.properties ?? {}, name);
    },
  },
};

export const highlighting: StarlightExpressiveCodeOptions = {
  themes: [theme("dark"), theme("light")],
  useStarlightUiThemeColors: false,
  plugins: [squiggles, listingNames],
  // A first comment that looks like a file name would otherwise be cut from the listing.
  frames: { extractFileNameFromCode: false },
  defaultProps: { overridesByLang: { "sh,bash,shell": { frame: "none" } } },
  styleOverrides: {
    borderRadius: "6px",
    borderColor: "var(--wo-rule)",
    codeFontSize: "var(--wo-code-size)",
    codeLineHeight: "1.6",
    codePaddingInline: "var(--wo-pad)",
    codePaddingBlock: "0.8rem",
    textMarkers: {
      markBackground: ["#e9bd6322", "#e9bd6338"],
      markBorderColor: ["#e9bd6399", "#b9821a"],
    },
    frames: { frameBoxShadowCssValue: "none" },
  },
};
