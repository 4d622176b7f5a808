import { chapterIds, chapterSources } from "./chapters.ts";
import { blockAt, chapterOf } from "./paths.ts";

/** The book's own code for a figure, and the path that it runs under. */
export async function blockOf(address: string): Promise<{ path: string; code: string }> {
  // The block may import from another chapter, so the list downloads beside its own.
  void chapterIds();
  const sources = await chapterSources(chapterOf(address));
  const path = blockAt(sources, address) ?? "";
  const code = sources[path];
  if (code === undefined) throw new Error(`The book no longer has ${address}.`);
  return { path, code };
}
