// This runs on the user's Node: see astro/pages-client.ts for what it may use.
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import type { Root } from "mdast";
import { isChapterFile } from "../chapter/find.ts";
import { digestKey, expireStalePages } from "./astro/content-store.ts";
import type { Pages } from "./astro/pages.ts";
import { unifiedProcessor } from "./astro/processor.ts";
import { openPages } from "./astro/pages-client.ts";
import { watchBook, watchIncludedFiles, watchOptions } from "./astro/watch.ts";

export interface Options {
  /**
   * A folder, relative to the site's root, whose files form a book: they are checked together,
   * must name their examples, show the command that runs each, and are extracted while you write.
   */
  book?: string;
  /** Lets examples use the environment, all files, the network and processes. */
  trust?: boolean;
}

/** The file that a remark plugin is given, with the field that Astro adds. */
interface MarkdownFile {
  path?: string;
  data: { astro?: { frontmatter?: Record<string, unknown> } };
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

  async function transform(tree: Root, page: MarkdownFile): Promise<Root> {
    const file = path.normalize(page.path ?? "");
    if (!isChapterFile(file)) return tree;
    const { tree: rewritten, digest } = await pages.rewrite(tree, file);
    const { astro } = page.data;
    if (astro && digest) astro.frontmatter = { ...astro.frontmatter, [digestKey]: digest };
    return rewritten;
  }

  return {
    name: "which-outputs",
    hooks: {
      async "astro:config:setup"({ config, command, injectScript, updateConfig }): Promise<void> {
        mode = command;
        root = path.resolve(fileURLToPath(config.root));
        content = book && path.resolve(root, book);

        const processor = await unifiedProcessor(config);
        // Astro's `MarkdownProcessor` type documents changing `options` as the way to add a plugin.
        // Ours goes first, so that it sees each fence as it was written.
        processor.options.remarkPlugins.unshift(function remarkFigures() {
          return transform;
        });
        updateConfig({ markdown: { processor } });

        // It comes last, so it stands in only for Vite's own reading of the file from disk.
        const loadMdx = {
          name: "which-outputs:load-mdx",
          enforce: "post",
          load: {
            filter: { id: /^[^\0?]+\.mdx(\?|$)/ },
            handler: (id: string) => pages.readMdx(path.normalize(id.replace(/\?.*/, ""))),
          },
        } as const;
        const expire = expireStalePages(root, (file) => pages.currentDigest(file));
        updateConfig({ vite: { plugins: [loadMdx, expire] } });
        if (content) updateConfig({ vite: { server: { watch: watchOptions } } });
        injectScript("page-ssr", styles.map(importOf).join(""));
        injectScript("page", scripts.map(importOf).join(""));
      },
      async "astro:config:done"({ config, logger }): Promise<void> {
        pages = await openPages({ root, base: config.base, content, trust, isDev: mode === "dev" });
        if (content && mode === "build") logger.info(await pages.checkBook());
      },
      async "astro:server:setup"(dev): Promise<void> {
        dev.server.middlewares.use(({ url = "" }, response, next) => {
          pages.assetAt(url).then((asset) => {
            if (asset) response.setHeader("Content-Type", asset.type).end(asset.base64, "base64");
            else next();
          }, next);
        });
        if (mode !== "dev") return;
        watchIncludedFiles(dev);
        if (content) await watchBook(dev, pages, { root, content });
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
