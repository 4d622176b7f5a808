import { home } from "../../browser/addresses.ts";
import { load } from "../storage.ts";
import type { ChapterOutline } from "./outline.ts";
import { progressIn, type ChapterProgress } from "./tally.ts";

let outline: Promise<ChapterOutline[]> | undefined;

/** What the reader has done on each page of the book. A failed download is tried again. */
export async function bookProgress(): Promise<ChapterProgress[]> {
  // Its name never changes, so a cached copy could be older than the page.
  outline ??= fetch(`${home}playground/outline.json`, { cache: "no-cache" }).then((response) =>
    response.json(),
  );
  outline.catch(() => (outline = undefined));
  return (await outline).map((chapter) => progressIn(chapter, load));
}

/** The navigation and the contents mark the numbered chapters. */
export function isChapter({ id }: { id: string }): boolean {
  return document.querySelector(`[data-progress="${CSS.escape(id)}"]`) !== null;
}
