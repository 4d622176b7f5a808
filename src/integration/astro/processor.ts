import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as Remark from "@astrojs/markdown-remark";
import type { AstroConfig } from "astro";
import { toolsManifest } from "../../../bin/tools.js";
import { withoutStack } from "./without-stack.ts";

const remark = "@astrojs/markdown-remark";

/** Astro's default processor runs no remark plugins, so one that nobody has set up is replaced. */
export async function remarkPluginsOf({ markdown, root }: AstroConfig): Promise<unknown[]> {
  if (markdown.processor.name !== "unified") {
    const settings = Object.values(markdown.processor.options ?? {});
    if (settings.some((setting) => Object.keys(setting ?? {}).length > 0)) {
      throw withoutStack(
        `which-outputs needs the "unified" Markdown processor. List whichOutputs() before the other integrations, or set markdown.processor to unified() from "${remark}".`,
      );
    }
    const { unified }: typeof Remark = await import(pathToFileURL(findRemark(root)).href);
    markdown.processor = unified();
  }
  return (markdown.processor as ReturnType<typeof Remark.unified>).options.remarkPlugins;
}

/** The site's own copy suits its Astro best. Ours serves a site that has none. */
function findRemark(root: URL): string {
  try {
    return createRequire(root).resolve(remark);
  } catch {
    return createRequire(toolsManifest()).resolve(remark);
  }
}
