import { hash, randomUUID } from "node:crypto";
import { globSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { modulesOf } from "./link.ts";
import type { Module, Outcome } from "./model.ts";
import { packageFolder, projectAround } from "./project.ts";

interface Entry {
  outcome: Outcome;
  /** The digest of each file outside the chapters that the outcome depends on. */
  files: Record<string, string>;
}

function digest(data: string | Uint8Array): string {
  return hash("sha256", data);
}

function digestFile(file: string): string {
  try {
    return digest(readFileSync(file));
  } catch {
    return "absent";
  }
}

let fingerprint: string | undefined;

/** Changes with the runtime, the compiler, its types and this package's own code. */
function toolchain(): string {
  const { resolve } = createRequire(import.meta.url);
  fingerprint ??= digest(
    [
      ...globSync("src/{execute,trace}/**/*.ts", { cwd: packageFolder })
        .sort()
        .map((file) => path.join(packageFolder, file)),
      path.join(packageFolder, "package.json"),
      resolve("typescript-native/package.json"),
      resolve("@types/node/package.json"),
    ]
      .map(digestFile)
      .join() + [process.version, process.platform, process.arch].join(),
  );
  return fingerprint;
}

/** Outcomes, one to a file. A cache that cannot be read or written is merely slow. */
export class Cache {
  readonly #folder: string;
  readonly #digests = new Map<string, string>();

  constructor(cwd: string) {
    this.#folder = path.join(projectAround(cwd), "node_modules", ".cache", "which-outputs");
  }

  /** Leaves out where a fence stands in its file, so that editing prose reruns nothing. */
  static keyOf(entry: Module, circumstances: unknown): string {
    const modules = modulesOf(entry);
    const contents = modules.map(({ name, fence, imports }) => [
      [fence.source.file, name, fence.language, fence.code],
      [...imports].map(([specifier, target]) => [specifier, modules.indexOf(target)]),
    ]);
    return digest(JSON.stringify([toolchain(), contents, circumstances]));
  }

  read(key: string): Outcome | undefined {
    try {
      const text = readFileSync(path.join(this.#folder, key), "utf8");
      const body = text.slice(text.indexOf("\n") + 1);
      if (!text.startsWith(digest(key + body))) return undefined;
      const { outcome, files } = JSON.parse(body) as Entry;
      const isCurrent = Object.entries(files).every(([file, was]) => this.#digest(file) === was);
      return isCurrent ? outcome : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, outcome: Outcome, dependencies: string[]): void {
    const files = Object.fromEntries(dependencies.map((file) => [file, this.#digest(file)]));
    const body = JSON.stringify({ outcome, files } satisfies Entry);
    // Renaming is atomic, so another run at the same time sees a whole entry or none.
    const draft = path.join(this.#folder, `${randomUUID()}.draft`);
    try {
      mkdirSync(this.#folder, { recursive: true });
      writeFileSync(draft, `${digest(key + body)}\n${body}`);
      try {
        renameSync(draft, path.join(this.#folder, key));
      } finally {
        rmSync(draft, { force: true });
      }
    } catch {
      // The next run does the work again.
    }
  }

  #digest(file: string): string {
    return this.#digests.getOrInsertComputed(file, digestFile);
  }
}
