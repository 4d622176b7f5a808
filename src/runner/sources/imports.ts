import { chapterIds, chapterSources } from "./chapters.ts";
import type { Job } from "../run.ts";
import { addressFrom, blockAt, chapterOf, resolveBlock, type Sources } from "./paths.ts";

/** The reader's code, with the blocks of every chapter that it reaches, directly or not. */
export async function sourcesFor(path: string, code: string, entry = path): Promise<Sources> {
  const sources: Sources = { [path]: code };
  if (entry !== path)
    Object.assign(sources, await chapterSources(chapterOf(entry)), { [path]: code });
  const reached = new Set([path, entry]);
  for (const from of reached) {
    for (const [specifier] of sources[from]?.matchAll(/(?<=["'])\.\.?\/[^"'\n]+(?=["'])/g) ?? []) {
      const address = addressFrom(from, specifier);
      // A chapter that cannot be fetched is reported as a missing import, on its line.
      const more = await sourcesIfAny(chapterOf(address), chapterOf(path)).catch(() => ({}));
      Object.assign(sources, more, { [path]: code });
      reached.add(blockAt(sources, address) ?? path);
    }
  }
  return sources;
}

async function sourcesIfAny(chapter: string, ownChapter: string): Promise<Sources> {
  const exists = chapter === ownChapter || (await chapterIds()).includes(chapter);
  return exists ? chapterSources(chapter) : {};
}

export async function jobFor(path: string, code: string, entry = path): Promise<Job> {
  return { sources: await sourcesFor(path, code, entry), entry, edited: path };
}

/** The code with each block that it imports named from the top, so that it can run anywhere. */
export async function portable(path: string, code: string): Promise<string> {
  const sources = await sourcesFor(path, code);
  return code.replace(/(?<=\b(?:from|import)[\s(]*["'])\.\.?\/[^"'\n]+/g, (specifier) => {
    const block = resolveBlock(sources, path, specifier);
    return block ? `../${block}` : specifier;
  });
}
