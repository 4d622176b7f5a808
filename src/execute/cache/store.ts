import { hash, randomUUID } from "node:crypto";
import {
  globSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { evictOverLimit } from "./eviction.ts";
import { digestFile } from "./disk.ts";
import { packageFolder, projectAround } from "../project.ts";

const checksumBytes = 32;

let fingerprint: string | undefined;

/** Changes with the runtime, the compiler, its types and this package's own code. */
function toolchain(): string {
  const { resolve } = createRequire(import.meta.url);
  const sources = (part: string): string[] => {
    const folder = path.join(packageFolder, "src", part);
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return names.sort().map((name) => path.join(folder, name));
  };
  const files = [
    ...["chapter", "execute", "trace"].flatMap(sources),
    path.join(packageFolder, "package.json"),
    resolve("typescript-native/package.json"),
    resolve("@types/node/package.json"),
  ];
  const runtime = [process.version, process.platform, process.arch];
  return hash("sha256", [...files.map(digestFile), ...runtime].join());
}

/** Part of the key for a value that these files of the package make. They are given as globs. */
export function versionOf(patterns: string[]): string {
  const files = globSync(patterns, { cwd: packageFolder }).sort();
  return hash("sha256", files.map((file) => digestFile(path.join(packageFolder, file))).join());
}

/** Values on disk, one to a file. Any failure to read or write is treated as a cache miss. */
export class Store<Value> {
  readonly #folder: string;

  constructor(cwd: string, kind: string) {
    this.#folder = path.join(projectAround(cwd), "node_modules", ".cache", "which-outputs", kind);
  }

  read(key: unknown): Value | undefined {
    try {
      const name = nameFor(key);
      const bytes = readFileSync(path.join(this.#folder, name));
      const body = bytes.subarray(checksumBytes);
      const isIntact = checksum(name, body).equals(bytes.subarray(0, checksumBytes));
      if (!isIntact) return undefined;
      markUsed(path.join(this.#folder, name));
      return deserialize(body);
    } catch {
      return undefined;
    }
  }

  write(key: unknown, value: Value): void {
    const name = nameFor(key);
    const body = serialize(value);
    // Renaming is atomic, so another run at the same time sees a whole entry or none.
    const temporary = path.join(this.#folder, `${randomUUID()}.draft`);
    try {
      mkdirSync(this.#folder, { recursive: true });
      try {
        writeFileSync(temporary, Buffer.concat([checksum(name, body), body]));
        renameSync(temporary, path.join(this.#folder, name));
      } finally {
        rmSync(temporary, { force: true });
      }
      evictOverLimit(path.dirname(this.#folder), checksumBytes + body.length);
    } catch {
      // The next run does the work again.
    }
  }
}

function markUsed(file: string): void {
  try {
    const now = new Date();
    utimesSync(file, now, now);
  } catch {
    // A read-only store can still be read.
  }
}

function nameFor(key: unknown): string {
  fingerprint ??= toolchain();
  return hash("sha256", fingerprint + JSON.stringify(key));
}

function checksum(name: string, body: Buffer): Buffer {
  return hash("sha256", Buffer.concat([Buffer.from(name), body]), "buffer");
}
