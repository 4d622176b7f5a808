import { isDeepStrictEqual } from "node:util";
import { readText } from "../../chapter/decode.ts";
import { findChapters, isInside, owningChapter, readIncludedFiles } from "../../chapter/find.ts";
import type { Chapter } from "../../chapter/model.ts";
import { Cache } from "../../execute/cache/cache.ts";
import { checkChapters } from "../../execute/check.ts";
import type { ChapterResult, Settings } from "../../execute/model.ts";

/** The results for a site's pages. The book's are checked together, and any other page alone. */
export class Results {
  readonly #settings: Settings;
  readonly #content: string | undefined;
  readonly #parsed = new Map<string, { texts: unknown; chapter: Chapter }>();
  #book: ChapterResult[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings, content: string | undefined) {
    this.#settings = settings;
    this.#content = content;
  }

  isInBook(file: string): boolean {
    return this.#content !== undefined && isInside(file, this.#content);
  }

  /** Checks the whole book again. Unchanged examples come from the cache. */
  refresh(): Promise<ChapterResult[]> {
    return this.#enqueue(() => this.#checkBook());
  }

  of(file: string): Promise<ChapterResult | undefined> {
    return this.#enqueue(async () => {
      // A site's page folder or collection may take in an exercise's file, which is no page.
      if (owningChapter(file, this.isInBook(file)) !== file) return undefined;
      const chapter = await this.#read(file);
      const isThisChapter = (result: ChapterResult): boolean => result.chapter === chapter;
      const known = this.#book.find(isThisChapter);
      if (known) return known;
      if (!this.isInBook(file))
        return (await checkChapters([chapter], this.#settings)).find(isThisChapter);

      // The browser is waiting for this page, so only it is checked now. watch.ts checks the rest.
      const importable = await this.#readBook();
      const results = await checkChapters([chapter], { ...this.#settings, importable });
      this.#book = [...this.#book, ...results];
      return results.find(isThisChapter);
    });
  }

  async #checkBook(): Promise<ChapterResult[]> {
    this.#book = await checkChapters(await this.#readBook(), this.#settings);
    return this.#book;
  }

  #readBook(): Promise<Chapter[]> {
    const files = this.#content ? findChapters(this.#content) : [];
    return Promise.all(files.map((file) => this.#read(file)));
  }

  async #read(file: string): Promise<Chapter> {
    const known = this.#parsed.get(file);
    const decoded = readText(file);
    const texts = [decoded, readIncludedFiles(file)];
    if (known && isDeepStrictEqual(known.texts, texts)) return known.chapter;
    const chapter = await new Cache(this.#settings.cwd).readChapter(
      file,
      this.isInBook(file),
      decoded,
    );
    this.#parsed.set(file, { texts, chapter });
    return chapter;
  }

  /** Runs one check at a time: each uses every core, and may fill the cache for the next. */
  #enqueue<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.#queue.then(work, work);
    this.#queue = result;
    return result;
  }
}
