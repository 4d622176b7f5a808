import { chapterId } from "../../chapter/find.ts";
import type { Chapter } from "../../chapter/model.ts";
import { withQuotes } from "../../execute/compile/quote-checks.ts";
import type { ChapterOutline } from "../../saved/progress/outline.ts";
import { checksPath, type Sources } from "../../runner/sources/paths.ts";
import type { Assets } from "../assets.ts";

/** What the page's scripts fetch about the book: each chapter's code, and what there is to do. */
export function addPlaygroundFiles(assets: Assets, content: string, chapters: Chapter[]): void {
  const book = chapters
    .toSorted((a, b) => a.order - b.order || 0)
    .map((chapter) => ({ id: chapterId(content, chapter.source.file), chapter }));
  for (const { id, chapter } of book) addSources(assets, id, chapter);
  assets.add("playground/outline.json", () =>
    JSON.stringify(book.map(({ id, chapter }) => outlineOf(id, chapter))),
  );
}

export function addSources(assets: Assets, id: string, chapter: Chapter): void {
  assets.add(`playground/sources/${id}.json`, () => JSON.stringify(sourcesOf(id, chapter)));
}

/** Every block that a reader can edit or import, and each exercise's checks. No solution is here. */
function sourcesOf(id: string, { examples, exercises }: Chapter): Sources {
  const sources: Sources = {};
  for (const { options, language, code } of examples) {
    if (options.name && !options.skip && !options.noRun)
      sources[`${id}/${options.name}.${language}`] = code;
  }
  for (const { name, starter, checks } of exercises) {
    sources[`${id}/${name}.${starter.language}`] = starter.code;
    sources[checksPath(`${id}/${name}`)] = withQuotes(checks.code, name);
  }
  return sources;
}

function outlineOf(id: string, { title, examples, exercises }: Chapter): ChapterOutline {
  return {
    id,
    title,
    guesses: examples.flatMap(({ choices, options }) => (choices && options.name) ?? []),
    exercises: exercises.map(({ name }) => name),
  };
}
