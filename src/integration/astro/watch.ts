import path from "node:path";
import type { HookParameters } from "astro";
import { hasIncludedName, isChapterFile, isInside } from "../../chapter/find.ts";
import type { Pages } from "./pages.ts";

type DevServer = HookParameters<"astro:server:setup">;

/**
 * Chokidar drops a change that comes within 50 ms of another. Many editors empty a file and then
 * write it, so without this option only the empty file would be seen.
 */
export const watchOptions = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 5 } };

/** After a chapter is saved, its own page is rendered before the whole book is checked. */
const bookCheckDelayMs = 1500;

/** An exercise's file is not in Vite's module graph, so Vite would not reload its chapter. */
export function watchIncludedFiles({ server }: DevServer): void {
  server.watcher.on("all", (_, file) => {
    if (hasIncludedName(file)) reloadModules(server, [`${path.dirname(file)}.mdx`]);
  });
}

/** Keeps the book's results, its pages and examples/ current. */
export async function watchBook(
  { server, logger, refreshContent }: DevServer,
  pages: Pages,
  { root, content }: { root: string; content: string },
): Promise<void> {
  async function update(): Promise<void> {
    try {
      const { summary, affected } = await pages.updateBook(content);
      logger.info(summary);
      // Astro renders an edited file again, but does not know which other chapters import from it.
      // MDX pages are Vite modules, and a collection's .md pages are in the content store.
      reloadModules(server, affected);
      if (affected.some((file) => /\.md$/i.test(file))) await refreshContent?.({});
    } catch (error) {
      logger.error(error instanceof Error ? error.message : String(error));
    }
  }

  const generated = ["examples", ".astro", "dist"].map((name) => path.join(root, name));
  let timer: NodeJS.Timeout | undefined;
  server.watcher.on("all", (_, file) => {
    const mayBeImported = /\.(mdx?|[cm]?[jt]s|json)$/i.test(file);
    if (!mayBeImported || generated.some((folder) => isInside(file, folder))) return;
    clearTimeout(timer);
    timer = setTimeout(update, isChapterFile(file) ? bookCheckDelayMs : 0).unref();
  });
  await update();
}

/** Has Vite compile these files again, and reloads the browser if any of them had been compiled. */
function reloadModules(server: DevServer["server"], files: string[]): void {
  let isLoaded = false;
  for (const { moduleGraph } of Object.values(server.environments)) {
    for (const file of files) {
      for (const module of moduleGraph.getModulesByFile(file.replaceAll(path.sep, "/")) ?? []) {
        moduleGraph.invalidateModule(module);
        isLoaded = true;
      }
    }
  }
  if (isLoaded) server.ws.send({ type: "full-reload" });
}
