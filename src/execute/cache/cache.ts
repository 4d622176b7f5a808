import { hash } from "node:crypto";
import { statSync } from "node:fs";
import type { Chapter } from "../../chapter/model.ts";
import { readIncludedFiles } from "../../chapter/find.ts";
import { readChapter } from "../../chapter/read.ts";
import { readText } from "../../chapter/decode.ts";
import { Disk } from "./disk.ts";
import { modulesOf } from "../link/linker.ts";
import type { Dependencies, Module, Outcome } from "../model.ts";
import { Store } from "./store.ts";

interface Entry {
  outcome: Outcome;
  dependencies: Dependencies;
  /** The digest of the dependencies, as they were. */
  digest: string;
}

export class Cache {
  readonly #chapters: Store<Chapter>;
  readonly #outcomes: Store<Entry>;
  readonly #disk = new Disk();
  readonly #startedAt = Date.now();

  constructor(cwd: string) {
    this.#chapters = new Store(cwd, "chapters");
    this.#outcomes = new Store(cwd, "outcomes");
  }

  /** Leaves out a fence's line, so that editing prose reruns nothing. */
  static keyOf(entry: Module, settings: unknown): unknown {
    const modules = modulesOf(entry);
    const contents = modules.map(({ name, fence, imports }) => [
      [fence.source.file, name, fence.language, fence.code],
      [...imports].map(([specifier, target]) => [specifier, modules.indexOf(target)]),
    ]);
    return [contents, settings];
  }

  read(key: unknown): Outcome | undefined {
    const entry = this.#outcomes.read(key);
    return entry && entry.digest === this.#digestOf(entry.dependencies) ? entry.outcome : undefined;
  }

  write(key: unknown, outcome: Outcome, dependencies: Dependencies): void {
    // A file that was saved meanwhile may no longer be the one that ran.
    if (dependencies.files.some((file) => changedAt(file) > this.#startedAt)) return;
    this.#outcomes.write(key, { outcome, dependencies, digest: this.#digestOf(dependencies) });
  }

  /** Chapters are cached too: when no example has to run, parsing is most of the time left. */
  async readChapter(file: string, inBook: boolean, decoded = readText(file)): Promise<Chapter> {
    const key = [file, inBook, decoded, readIncludedFiles(file)];
    const known = this.#chapters.read(key);
    if (known) return known;
    const chapter = await readChapter(file, inBook, decoded);
    if (chapter.problems.length === 0) this.#chapters.write(key, chapter);
    return chapter;
  }

  #digestOf({ files, lookups }: Dependencies): string {
    const digests = [
      ...files.map((file) => this.#disk.file(file)),
      ...lookups.map((lookup) => this.#disk.candidates(lookup)),
    ];
    return hash("sha256", digests.join());
  }
}

function changedAt(file: string): number {
  try {
    return Math.floor(statSync(file).ctimeMs);
  } catch {
    return 0;
  }
}
