import type { Chapter } from "../chapter/model.ts";
import { readChapter, readText } from "../chapter/read.ts";
import { modulesOf } from "./link.ts";
import type { Module, Outcome } from "./model.ts";
import { digestFile, Store } from "./store.ts";

interface Entry {
  outcome: Outcome;
  /** The digest of each file outside the chapters that the outcome depends on. */
  files: [file: string, digest: string][];
}

export class Cache {
  readonly #chapters: Store<Chapter>;
  readonly #outcomes: Store<Entry>;
  readonly #digests = new Map<string, string>();

  constructor(cwd: string) {
    this.#chapters = new Store(cwd, "chapters");
    this.#outcomes = new Store(cwd, "outcomes");
  }

  /** Leaves out where a fence stands in its file, so that editing prose reruns nothing. */
  static keyOf(entry: Module, circumstances: unknown): unknown {
    const modules = modulesOf(entry);
    const contents = modules.map(({ name, fence, imports }) => [
      [fence.source.file, name, fence.language, fence.code],
      [...imports].map(([specifier, target]) => [specifier, modules.indexOf(target)]),
    ]);
    return [contents, circumstances];
  }

  read(key: unknown): Outcome | undefined {
    const entry = this.#outcomes.read(key);
    const isCurrent = entry?.files.every(([file, was]) => this.#digest(file) === was);
    return isCurrent ? entry?.outcome : undefined;
  }

  write(key: unknown, outcome: Outcome, dependencies: string[]): void {
    const files: Entry["files"] = dependencies.map((file) => [file, this.#digest(file)]);
    this.#outcomes.write(key, { outcome, files });
  }

  /** Once no example has to run, loading the parser and parsing are most of what is left. */
  async readChapter(file: string, inBook: boolean): Promise<Chapter> {
    const decoded = readText(file);
    const key = [file, inBook, decoded];
    const known = this.#chapters.read(key);
    if (known) return known;
    const chapter = await readChapter(file, inBook, decoded);
    if (chapter.problems.length === 0) this.#chapters.write(key, chapter);
    return chapter;
  }

  #digest(file: string): string {
    return this.#digests.getOrInsertComputed(file, digestFile);
  }
}
