// This runs on the user's Node: see remote.ts for what it may use.
import { randomUUID } from "node:crypto";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import type { Root } from "mdast";
import { isChapterFile } from "../chapter/find.ts";
import type { Pages } from "./astro/pages.ts";
import { remarkPluginsOf } from "./astro/processor.ts";
import { openPages } from "./astro/pages-client.ts";
import { watchBook, wholeSaves } from "./astro/watch.ts";

export interface Options {
  /**
   * A folder, relative to the site's root, whose files form a book: they are checked together,
   * must name their examples, show the command that runs each, and are extracted while you write.
   */
  book?: string;
  /** Lets examples use the environment, all files, the network and processes. */
  trust?: boolean;
}

const scripts = ["client/open-stepper.ts", "client/unfold.ts", "client/guessing.ts"];
const styles = [
  "figure/figure.css",
  "figure/guess.css",
  "figure/exercise.css",
  "../diagram/diagram.css",
  "../diagram/data/drawing.css",
];

/** Type checks and runs the fences of a site's Markdown and MDX, and shows their real output. */
export default function whichOutputs({ book, trust }: Options = {}): AstroIntegration {
  let pages: Pages;
  let root: string;
  let mode: string;
  let content: string | undefined;

  async function transform(tree: Root, page: { path?: string }): Promise<Root> {
    const file = path.normalize(page.path ?? "");
    return isChapterFile(file) ? pages.rewrite(tree, file) : tree;
  }

  return {
    name: "which-outputs",
    hooks: {
      async "astro:config:setup"({ config, command, injectScript, updateConfig }): Promise<void> {
        mode = command;
        root = path.resolve(fileURLToPath(config.root));
        content = book && path.resolve(root, book);

        const remarkFigures = (): typeof transform => transform;
        // Astro keeps rendered Markdown until its text or the configuration changes, though an
        // output also depends on imports. An option that is never the same retires those copies.
        (await remarkPluginsOf(config)).unshift([remarkFigures, { build: randomUUID() }]);

        const load = {
          filter: { id: /^[^\0?]+\.mdx(\?astroPropagatedAssets)?$/ },
          handler: (id: string) => pages.readMdx(path.normalize(id.replace(/\?.*/, ""))),
        };
        updateConfig({ vite: { plugins: [{ name: "which-outputs", enforce: "pre", load }] } });
        if (content) updateConfig({ vite: { server: { watch: wholeSaves } } });
        injectScript("page-ssr", styles.map(importOf).join(""));
        injectScript("page", scripts.map(importOf).join(""));
      },
      async "astro:config:done"({ config, logger }): Promise<void> {
        pages = await openPages({ root, base: config.base, content, trust, isDev: mode === "dev" });
        if (content && mode === "build") logger.info(await pages.checkBook());
      },
      async "astro:server:setup"({ server, logger }): Promise<void> {
        server.middlewares.use(({ url = "" }, response, next) => {
          pages.assetAt(url).then((asset) => {
            if (asset) response.setHeader("Content-Type", asset.type).end(asset.base64, "base64");
            else next();
          }, next);
        });
        if (content && mode === "dev")
          await watchBook(server.watcher, pages, { root, content }, logger);
      },
      async "astro:build:done"({ dir }): Promise<void> {
        await pages.finish(fileURLToPath(dir));
      },
    },
  };
}

function importOf(file: string): string {
  return `import ${JSON.stringify(path.join(import.meta.dirname, file))};`;
}
