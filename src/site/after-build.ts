import { fileURLToPath } from "node:url";
import type { AstroConfig, AstroIntegration } from "astro";
import { readBuiltPages } from "./built-pages.ts";
import { writeEbook } from "./ebook/build.ts";
import { writeOfflineFiles } from "./offline/build.ts";
import { writeSearchIndex } from "./search/build.ts";

/** Writes what is made from the finished pages. */
export function afterBuild(): AstroIntegration {
  let config: AstroConfig;
  return {
    name: "after-build",
    hooks: {
      "astro:config:done": (done) => void (config = done.config),
      async "astro:build:done"({ dir }): Promise<void> {
        const folder = fileURLToPath(dir);
        const base = config.base.replace(/\/?$/, "/");
        const pages = readBuiltPages(folder);
        writeSearchIndex(folder, pages, base, fileURLToPath(config.root));
        writeEbook(folder, pages, base, config.site);
        // Last, because it lists every other file.
        await writeOfflineFiles(folder, base);
      },
    },
  };
}
