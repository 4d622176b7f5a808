import path from "node:path";
import type { AstroIntegrationLogger, HookParameters } from "astro";
import { isChapterFile, isInside, owningChapter } from "../../chapter/find.ts";
import type { Pages } from "./pages.ts";

type Watcher = HookParameters<"astro:server:setup">["server"]["watcher"];

/**
 * Left to itself, the watcher drops a change that comes within 50 ms of another. When an editor
 * empties a file and then writes it, that would leave us with the empty one.
 */
export const wholeSaves = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 5 } };

/** Checking the whole book would hold up the page that was just saved. */
const headStartMs = 1000;

/** Keeps the book's results, its pages and examples/ current while the dev server runs. */
export async function watchBook(
  watcher: Watcher,
  pages: Pages,
  { root, content }: { root: string; content: string },
  logger: AstroIntegrationLogger,
): Promise<void> {
  async function update(): Promise<void> {
    try {
      const { summary, affected } = await pages.updateBook(content);
      logger.info(summary);
      // Astro renders an edited file again, but does not know which other chapters import from it.
      for (const file of affected) watcher.emit("change", file);
    } catch (error) {
      logger.error(error instanceof Error ? error.message : String(error));
    }
  }

  const generated = ["examples", ".astro", "dist"].map((name) => path.join(root, name));
  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", (_, file) => {
    const mayBeImported = /\.(mdx?|[cm]?[jt]s|json)$/i.test(file);
    if (!mayBeImported || generated.some((folder) => isInside(file, folder))) return;
    clearTimeout(timer);
    timer = setTimeout(update, isChapterFile(file) ? headStartMs : 0).unref();
  });
  watcher.on("all", (_, file) => {
    // An exercise's file is no module of its own, so Vite is told that its chapter has changed.
    if (owningChapter(file) !== file) watcher.emit("change", owningChapter(file));
  });
  watcher.on("change", (file) => {
    if (owningChapter(file) !== file) return;
    // The browser is about to ask for this page. If the check fails, that request will say so.
    if (isChapterFile(file) && isInside(file, content)) pages.checkPage(file).catch(() => {});
  });
  await update();
}
