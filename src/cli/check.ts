import { readdirSync } from "node:fs";
import path from "node:path";
import { findChapters, isChapterFile, isInside, kindOf, owningChapter } from "../chapter/find.ts";
import { readChapter } from "../chapter/read.ts";
import { suggest } from "../chapter/suggest.ts";
import { Cache } from "../execute/cache/cache.ts";
import { checkChapters } from "../execute/check.ts";
import { realPath } from "../execute/cache/disk.ts";
import { toJson } from "../report/json.ts";
import { summary, uncheckedNotes } from "../report/summary.ts";
import { ownContent, packagedContent } from "./book.ts";
import { UsageError, type Invocation } from "./invocation.ts";
import { reportProblems } from "../report/problems.ts";
import { showProgress } from "../report/terminal.ts";

export async function check({ operands, flags, cwd }: Invocation): Promise<boolean> {
  const isBook = operands.length === 0;
  if (isBook && !kindOf(ownContent(cwd))) {
    throw new UsageError(
      "There is no content folder here. Name a path: which-outputs check README.md",
    );
  }
  const inBook = (file: string): boolean => isBook || isInside(file, packagedContent);
  const paths = isBook ? [ownContent(cwd)] : operands;
  const found = paths.flatMap((each) => filesAt(each, cwd, inBook));
  // In the book, a chapter's own path is its address.
  const files = new Set(isBook ? found : found.map(followLinks));
  const reader = flags.has("no-cache") ? { readChapter } : new Cache(cwd);
  const chapters = await Promise.all(
    [...files].map((file) => reader.readChapter(file, inBook(file))),
  );
  const results = await checkChapters(chapters, {
    cwd,
    cache: !flags.has("no-cache"),
    trust: flags.has("trust"),
    onProgress: showProgress(),
  });

  const problems = results.flatMap((result) => result.problems);
  if (flags.has("json")) {
    console.log(JSON.stringify(toJson(results, cwd), null, 2));
  } else {
    reportProblems(problems, cwd);
    console.log([...uncheckedNotes(results, cwd), summary(results)].join("\n"));
  }
  return problems.length === 0;
}

/** As for Node, a file's imports start from where it really is. */
function followLinks(file: string): string {
  const real = realPath(file);
  return path.extname(real) === path.extname(file) ? real : file;
}

function filesAt(given: string, cwd: string, inBook: (file: string) => boolean): string[] {
  const target = path.resolve(cwd, given);
  const kind = kindOf(target);
  if (!kind) {
    const folder = path.dirname(target);
    const siblings = kindOf(folder) === "folder" ? readdirSync(folder) : [];
    throw new UsageError(`"${given}" does not exist.${suggest(path.basename(target), siblings)}`);
  }
  const files =
    kind === "folder"
      ? findChapters(target, inBook(target))
      : [owningChapter(target, inBook(target))].filter(isChapterFile);
  if (files.length > 0) return files;
  throw new UsageError(
    `"${given}" ${kind === "folder" ? "holds no" : "is not an"} .md or .mdx file.`,
  );
}
