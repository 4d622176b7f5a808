import path from "node:path";
import type { AstroIntegrationLogger, HookParameters } from "astro";
import { isInside } from "../chapter/find.ts";
import { summary } from "../report/summary.ts";
import { applyChanges, findChanges } from "../report/examples-folder.ts";
import { reportProblems } from "../report/problems.ts";
import type { ChapterResult } from "../execute/model.ts";
import type { Results } from "./results.ts";

type Watcher = HookParameters<"astro:server:setup">["server"]["watcher"];

interface Book {
  root: string;
  content: string;
  publish: (book: ChapterResult[]) => void;
}

/**
 * Left to itself, the watcher drops a change that comes within 50 ms of another. When an editor
 * empties a file and then writes it, that would leave us with the empty one.
 */
export const wholeSaves = { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 5 } };

/** Keeps the book's results, its pages and examples/ current while the dev server runs. */
export async function watchBook(
  watcher: Watcher,
  results: Results,
  { root, content, publish }: Book,
  logger: AstroIntegrationLogger,
): Promise<void> {
  let previous: ChapterResult[] = [];

  async function update(): Promise<void> {
    try {
      const book = await results.refresh();
      publish(book);
      const problems = book.flatMap((result) => result.problems);
      reportProblems(problems, root);
      if (problems.length === 0) applyChanges(findChanges(content, book));
      logger.info(summary(book));

      // Astro renders an edited file again, but does not know which other chapters import from it.
      const affected = book.filter((now) =>
        previous.some((was) => was.chapter === now.chapter && shown(was) !== shown(now)),
      );
      previous = book;
      for (const { chapter } of affected) watcher.emit("change", chapter.source.file);
    } catch (error) {
      logger.error(error instanceof Error ? error.message : String(error));
    }
  }

  const generated = ["examples", ".astro", "dist"].map((name) => path.join(root, name));
  watcher.on("all", (_, file) => {
    const mayBeImported = /\.(mdx?|[cm]?[jt]s|json)$/i.test(file);
    if (mayBeImported && !generated.some((folder) => isInside(file, folder))) void update();
  });
  await update();
}

function shown({ examples, problems }: ChapterResult): string {
  return JSON.stringify([
    examples.map((each) => each.outcome),
    problems.map((each) => each.message),
  ]);
}
