import { toHtml } from "hast-util-to-html";
import { toHast } from "mdast-util-to-hast";
import { chapterId } from "../../chapter/find.ts";
import type { Chapter } from "../../chapter/model.ts";
import { withQuotes } from "../../execute/compile/quote-checks.ts";
import { html } from "../../diagram/html.ts";
import { colouredLines } from "../../diagram/stepper/tokens.ts";
import type { ChapterResult } from "../../execute/model.ts";
import { shownText } from "../../execute/shown-text.ts";
import { checksPath, type Sources } from "../../runner/sources/paths.ts";
import { twinAddress, type TwinQuestion } from "../../saved/progress/outline.ts";
import type { Assets } from "../assets.ts";
import { outlineOf } from "../figure/outline.ts";

/** What the page's scripts fetch about the book: each chapter's code, and what there is to do. */
export function addPlaygroundFiles(assets: Assets, content: string, book: ChapterResult[]): void {
  const chapters = book
    .toSorted((a, b) => a.chapter.order - b.chapter.order || 0)
    .map((result) => ({ id: chapterId(content, result.chapter.source.file), ...result }));
  for (const { id, chapter, twins } of chapters) {
    addSources(assets, id, chapter);
    if (twins.length === 0) continue;
    assets.add(`playground/twins/${id}.json`, () =>
      JSON.stringify(Object.fromEntries(twins.map((each) => [each.twin.name, questionOf(each)]))),
    );
  }
  assets.add("playground/chapters.json", () => JSON.stringify(chapters.map(({ id }) => id)));
  assets.add("playground/outline.json", () =>
    JSON.stringify(chapters.map(({ id, chapter }) => outlineOf(id, chapter))),
  );
}

export function addSources(assets: Assets, id: string, chapter: Chapter): void {
  assets.add(`playground/sources/${id}.json`, () => JSON.stringify(sourcesOf(id, chapter)));
}

/** Every block that a reader can run or import, and each exercise's checks. No solution is here. */
function sourcesOf(id: string, { examples, exercises, twins }: Chapter): Sources {
  const sources: Sources = {};
  for (const { options, language, code } of examples) {
    if (options.name && !options.skip && !options.noRun)
      sources[`${id}/${options.name}.${language}`] = code;
  }
  for (const { name, starter, checks } of exercises) {
    sources[`${id}/${name}.${starter.language}`] = starter.code;
    sources[checksPath(`${id}/${name}`)] = withQuotes(checks.code, name);
  }
  for (const { name, fence } of twins) {
    sources[`${twinAddress(`${id}/${name}`)}.${fence.language}`] = fence.code;
  }
  return sources;
}

function questionOf({ twin, outcome }: ChapterResult["twins"][number]): TwinQuestion {
  const lines = colouredLines(twin.fence.code).map((line) => html`<span>${line}\n</span>`);
  return {
    listing: html`${lines}`.markup,
    output: shownText(outcome?.output ?? "").trimEnd(),
    explanation: toHtml(toHast({ type: "root", children: twin.explanation })),
  };
}
