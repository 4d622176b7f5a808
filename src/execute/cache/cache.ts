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
  state: string;
}

export class Cache {
  readonly #chapters: Store<Chapter>;
  readonly #outcomes: Store<Entry>;
  readonly #disk = new Disk();
  readonly #opened = Date.now();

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
    return entry && entry.state === this.#stateOf(entry.dependencies) ? entry.outcome : undefined;
  }

  write(key: unknown, outcome: Outcome, dependencies: Dependencies): void {
    // A file that was saved meanwhile may no longer be the one that ran.
    if (dependencies.files.some((file) => changedAt(file) > this.#opened)) return;
    this.#outcomes.write(key, { outcome, dependencies, state: this.#stateOf(dependencies) });
  }

  /** Once no example has to run, loading the parser and parsing are most of what is left. */
  async readChapter(file: string, inBook: boolean, decoded = readText(file)): Promise<Chapter> {
    const key = [file, inBook, decoded, readIncludedFiles(file)];
    const known = this.#chapters.read(key);
    if (known) return known;
    const chapter = await readChapter(file, inBook, decoded);
    if (chapter.problems.length === 0) this.#chapters.write(key, chapter);
    return chapter;
  }

  #stateOf({ files, places }: Dependencies): string {
    const digests = [
      ...files.map((file) => this.#disk.file(file)),
      ...places.map((place) => this.#disk.place(place)),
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
