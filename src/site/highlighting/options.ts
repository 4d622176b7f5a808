import {
  ExpressiveCodeBlock,
  type StarlightExpressiveCodeOptions,
} from "@astrojs/starlight/expressive-code";
import { listingRole, squiggles, typeQueries } from "./annotations.ts";
import { createCachingRenderer } from "./cached.ts";
import { tokenClasses } from "./classes.ts";
import { theme } from "./theme.ts";

export const highlighting: StarlightExpressiveCodeOptions = {
  themes: [theme("dark"), theme("light")],
  useStarlightUiThemeColors: false,
  plugins: [squiggles, typeQueries, listingRole, tokenClasses],
  customCreateRenderer: createCachingRenderer,
  // What is shown and copied must be what ran: tabs, spaces that end a line, and blank lines too.
  tabWidth: 0,
  customCreateBlock({ input }) {
    const block = new ExpressiveCodeBlock({ ...input, code: "" });
    const blankLines = "\n".repeat(block.metaOptions.getInteger("blankLines") ?? 0);
    const code = input.code.replace(/^\n*/, blankLines);
    block.insertLines(0, code.replace(/\n$/, "").split(/\r?\n/));
    return block;
  },
  shiki: {
    transformers: [
      {
        // On a busy machine, Shiki's time limit would leave the rest of a line uncoloured.
        preprocess: (_, options) => void Object.assign(options, { tokenizeTimeLimit: 0 }),
      },
    ],
  },
  // A first comment that looks like a file name would otherwise be cut from the listing.
  frames: { extractFileNameFromCode: false },
  defaultProps: {
    wrap: true,
    hangingIndent: 4,
    overridesByLang: { "sh,bash,shell": { frame: "none" } },
  },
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
