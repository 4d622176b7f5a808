import { chapterSources } from "./chapters.ts";
import { addressFrom, blockAt, chapterOf, type Sources } from "./sources.ts";

/** The reader's code, with the blocks of every chapter that it reaches, directly or not. */
export async function sourcesFor(path: string, code: string, entry = path): Promise<Sources> {
  const sources: Sources = { ...(await chapterSources(chapterOf(path))), [path]: code };
  const reached = new Set([path, entry]);
  for (const from of reached) {
    for (const [specifier] of sources[from]?.matchAll(/(?<=["'])\.\.?\/[^"'\n]+(?=["'])/g) ?? []) {
      const address = addressFrom(from, specifier);
      // A chapter that cannot be fetched is reported as a missing import, on its line.
      const more = await chapterSources(chapterOf(address)).catch(() => ({}));
      Object.assign(sources, more, { [path]: code });
      reached.add(blockAt(sources, address) ?? path);
    }
  }
  return sources;
}
