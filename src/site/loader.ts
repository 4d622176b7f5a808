import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseFrontmatter } from "@astrojs/markdown-remark";
import type { Loader, LoaderContext } from "astro/loaders";
import { chapterId, findChapters, portablePath } from "../chapter/find.ts";
import { readText } from "../chapter/decode.ts";

/** Loads a folder's pages, reading them as the executor does and naming them as the command does. */
export function chapterLoader(base: string): Loader {
  return {
    name: "chapters",
    async load(context) {
      const { config, logger, store, watcher } = context;
      const folder = path.resolve(fileURLToPath(config.root), base);
      const pages = (): string[] => findChapters(folder).filter((file) => /\.mdx?$/.test(file));

      function forgetRemoved(): void {
        const ids = new Set(pages().map((file) => chapterId(folder, file)));
        for (const id of store.keys()) if (!ids.has(id)) store.delete(id);
      }
      async function reload(file: string): Promise<void> {
        if (!file.startsWith(folder)) return;
        try {
          forgetRemoved();
          if (pages().includes(file)) await loadPage(context, chapterId(folder, file), file);
        } catch (error) {
          logger.error(`Could not load ${file}: ${error}`);
        }
      }

      forgetRemoved();
      for (const [id, files] of Map.groupBy(pages(), (file) => chapterId(folder, file))) {
        if (files.length > 1) logger.warn(`${files.join(" and ")} are one page. Rename either.`);
        for (const file of files) await loadPage(context, id, file);
      }
      watcher?.add(folder);
      for (const event of ["add", "change", "unlink"] as const) watcher?.on(event, reload);
    },
  };
}

async function loadPage(context: LoaderContext, id: string, file: string): Promise<void> {
  const { text, fields } = readPage(file);
  const title = typeof fields.title === "string" ? fields.title : path.parse(file).name;
  const data = await context.parseData({ id, data: { ...fields, title }, filePath: file });
  const entry = { id, data, filePath: portablePath(fileURLToPath(context.config.root), file) };

  if (file.endsWith(".mdx")) {
    // Each write to the store reloads the browser, which an edit to MDX has done already. The store
    // holds only the front matter of such a page, so the digest covers only that.
    context.store.set({ ...entry, deferredRender: true, digest: JSON.stringify(data) });
  } else {
    // It has no digest, because a page can change while its own text does not.
    const rendered = await context.renderMarkdown(text, { fileURL: pathToFileURL(file) });
    context.store.set({ ...entry, rendered, assetImports: rendered.metadata?.imagePaths });
  }
}

function readPage(file: string): { text: string; fields: Record<string, unknown> } {
  try {
    const { text } = readText(file);
    return { text, fields: parseFrontmatter(text).frontmatter };
  } catch {
    // A build has stopped at bad front matter before now; the dev server must stay up to show it.
    return { text: "", fields: {} };
  }
}
