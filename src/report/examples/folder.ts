import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { chapterId, kindOf, portablePath } from "../../chapter/find.ts";
import type { Example } from "../../chapter/model.ts";
import type { ChapterResult } from "../../execute/model.ts";
import { exampleFile, signature } from "./file.ts";

/** A file that differs from the book. `before` or `after` is absent where there is no file. */
export interface Change {
  file: string;
  before?: string;
  after?: string;
  example?: Example;
}

/** What it would take to bring the examples folder, beside `content`, up to date. */
export function findChanges(content: string, results: ChapterResult[]): Change[] {
  const folder = path.join(path.dirname(content), "examples");
  const wanted = results.flatMap(({ chapter, examples }) =>
    examples.flatMap((result): Change[] => {
      if (!result.outcome || result.example.options.noRun) return [];
      const id = chapterId(content, chapter.source.file);
      const [relativePath, after] = exampleFile(id, result, result.outcome);
      const file = path.join(folder, relativePath);
      return [{ file, before: read(file), after, example: result.example }];
    }),
  );
  const kept = new Set(wanted.map(({ file }) => file));
  const orphans = filesUnder(folder)
    .filter((file) => !kept.has(file))
    .map((file) => ({ file, before: read(file) }))
    .filter(({ file, before }) => before?.includes(signature(portablePath(folder, file))));
  // Removals go first: where letter case is ignored, a renamed example is still the same file.
  return [...orphans, ...wanted.filter(({ before, after }) => lf(before) !== after)];
}

/** Makes all of the changes, or else none. */
export function applyChanges(changes: Change[]): void {
  const made: Change[] = [];
  try {
    for (const change of changes) {
      replace(change.file, change.after);
      made.push(change);
    }
  } catch (error) {
    for (const { file, before } of made.reverse()) replace(file, before);
    throw error;
  }
}

function replace(file: string, text: string | undefined): void {
  const folder = path.dirname(file);
  if (text === undefined) {
    fs.rmSync(file, { force: true });
    if (kindOf(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
    return;
  }
  fs.mkdirSync(folder, { recursive: true });
  const temporary = path.join(folder, `.${randomUUID()}.draft`);
  try {
    fs.writeFileSync(temporary, text);
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function filesUnder(folder: string): string[] {
  if (kindOf(folder) !== "folder") return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.[jt]s$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
}

function read(file: string): string | undefined {
  return kindOf(file) === "file" ? fs.readFileSync(file, "utf8") : undefined;
}

/** Git on Windows may check the files out with CRLF. */
function lf(text: string | undefined): string | undefined {
  return text?.replaceAll("\r\n", "\n");
}
