import type { ExpressiveCodePlugin } from "@astrojs/starlight/expressive-code";
import { select } from "hast-util-select";
import { h } from "hastscript";

/** Underlines compiler errors, which the integration passes as line:start:end. */
export const squiggles: ExpressiveCodePlugin = {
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

/** Shows a type after each `^?`, given as line:type. CSS draws it, so Copy and search skip it. */
export const typeQueries: ExpressiveCodePlugin = {
  name: "type-queries",
  hooks: {
    postprocessRenderedLine({ codeBlock, lineIndex, renderData }) {
      for (const pin of codeBlock.metaOptions.getStrings("pin")) {
        const [line, type = ""] = pin.split(":");
        if (Number(line) !== lineIndex + 1) continue;
        const note = h("span.wo-pin", { dataType: decodeURIComponent(type) });
        select(".code", renderData.lineAst)?.children.push(note);
      }
    },
  },
};

/** A listing with `wrap=false` may scroll, and so take the focus. That needs a role and a name. */
export const listingRole: ExpressiveCodePlugin = {
  name: "listing-role",
  hooks: {
    postprocessRenderedBlock({ codeBlock, renderData }) {
      const pre = select("pre", renderData.blockAst);
      if (pre && !codeBlock.props.wrap)
        Object.assign(pre.properties, { role: "group", ariaLabel: "Listing" });
    },
  },
};
