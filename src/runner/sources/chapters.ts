import { encodePath, home } from "../../browser/addresses.ts";
import type { Sources } from "./paths.ts";

const fetched = new Map<string, Promise<Sources>>();

/** A chapter's blocks, or none if the book has no such chapter. A failed download is tried again. */
export function chapterSources(chapter: string): Promise<Sources> {
  const sources = fetched.get(chapter) ?? download(chapter);
  fetched.set(chapter, sources);
  sources.catch(() => fetched.delete(chapter));
  return sources;
}

let ids: Promise<string[]> | undefined;

/** The chapters that the book has. Code from a link must not make the page ask for any other. */
export function chapterIds(): Promise<string[]> {
  ids ??= fetch(`${home}playground/chapters.json`, { cache: "no-cache" }).then((response) =>
    response.json(),
  );
  ids.catch(() => (ids = undefined));
  return ids;
}

async function download(chapter: string): Promise<Sources> {
  // Its name never changes, so a cached copy could be older than the page.
  const response = await fetch(`${home}playground/sources/${encodePath(chapter)}.json`, {
    cache: "no-cache",
  });
  return response.status === 404 ? {} : response.json();
}
