import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as Remark from "@astrojs/markdown-remark";
import type { AstroConfig } from "astro";
import { toolsManifest } from "../../../bin/tools.js";
import { SiteError } from "./site-error.ts";

type Unified = ReturnType<typeof Remark.unified>;

const remark = "@astrojs/markdown-remark";

/**
 * The site's Markdown processor, if that runs remark plugins. Astro's default does not, so it is
 * replaced by one that does, unless the site has configured it and would lose those settings.
 */
export async function unifiedProcessor({ markdown, root }: AstroConfig): Promise<Unified> {
  const { processor } = markdown;
  if (processor.name === "unified") return processor as Unified;
  const settings = Object.values(processor.options);
  if (settings.some((setting) => Object.keys(setting ?? {}).length > 0)) {
    throw new SiteError(
      `which-outputs needs the "unified" Markdown processor. List whichOutputs() before the other integrations, or set markdown.processor to unified() from "${remark}".`,
    );
  }
  const { unified }: typeof Remark = await import(pathToFileURL(findRemark(root)).href);
  return unified();
}

/** Prefers the site's own copy, which matches its version of Astro. */
function findRemark(root: URL): string {
  try {
    return createRequire(root).resolve(remark);
  } catch {
    return createRequire(toolsManifest()).resolve(remark);
  }
}
