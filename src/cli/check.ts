import { readdirSync } from "node:fs";
import path from "node:path";
import { findChapters, isChapterFile, isInside, kindOf } from "../chapter/find.ts";
import { readChapter } from "../chapter/read.ts";
import { suggest } from "../chapter/suggest.ts";
import { Cache } from "../execute/cache.ts";
import { checkChapters } from "../execute/check.ts";
import type { ChapterResult } from "../execute/model.ts";
import { describeDiagnostic } from "../execute/verdict.ts";
import { ownContent, packagedContent } from "./book.ts";
import type { Call } from "./commands.ts";
import { displayPath, reportProblems } from "./problems.ts";
import { count, paint, showProgress, UsageError } from "./terminal.ts";

export async function check({ operands, flags, cwd }: Call): Promise<boolean> {
  const isBook = operands.length === 0;
  if (isBook && !kindOf(ownContent(cwd))) {
    throw new UsageError(
      "There is no content folder here. Name a path: which-outputs check README.md",
    );
  }
  const paths = isBook ? [ownContent(cwd)] : operands;
  const files = new Set(paths.flatMap((each) => filesAt(each, cwd)));
  const reader = flags.has("no-cache") ? { readChapter } : new Cache(cwd);
  const chapters = await Promise.all(
    [...files].map((file) => reader.readChapter(file, isBook || isInside(file, packagedContent))),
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
    console.log(summary(results));
  }
  return problems.length === 0;
}

function filesAt(given: string, cwd: string): string[] {
  const target = path.resolve(cwd, given);
  const kind = kindOf(target);
  if (!kind) {
    const folder = path.dirname(target);
    const siblings = kindOf(folder) === "folder" ? readdirSync(folder) : [];
    throw new UsageError(`"${given}" does not exist.${suggest(path.basename(target), siblings)}`);
  }
  const files = kind === "folder" ? findChapters(target) : [target].filter(isChapterFile);
  if (files.length > 0) return files;
  throw new UsageError(
    `"${given}" ${kind === "folder" ? "holds no" : "is not an"} .md or .mdx file.`,
  );
}

export function summary(results: ChapterResult[]): string {
  const examples = results.flatMap((result) => result.examples);
  const having = (status: string): number => examples.filter((e) => e.status === status).length;
  const cached = examples.filter((example) => example.cached).length;
  const exercises = results.flatMap((result) => result.exercises).length;
  const problems = results.flatMap((result) => result.problems).length;
  const parts = [
    `${count(having("passed"), "example")} passed${cached > 0 ? ` (${cached} cached)` : ""}`,
    having("failed") > 0 && `${having("failed")} failed`,
    having("skipped") > 0 && `${having("skipped")} skipped`,
    exercises > 0 && `${count(exercises, "exercise")} checked`,
  ];
  const verdict =
    problems > 0 ? paint("red", `${count(problems, "problem")}.`) : paint("green", "No problems.");
  return `${parts.filter(Boolean).join(", ")}. ${verdict}`;
}

function toJson(results: ChapterResult[], cwd: string): object {
  const problems = results.flatMap((result) => result.problems);
  return {
    ok: problems.length === 0,
    examples: results
      .flatMap((result) => result.examples)
      .map(({ example, status, outcome, cached }) => ({
        file: displayPath(example.source.file, cwd),
        line: example.line,
        name: example.options.name ?? null,
        status,
        output: outcome?.output ?? "",
        thrown: outcome?.ending.kind === "threw" ? outcome.ending.text : null,
        diagnostics: outcome?.diagnostics.map(describeDiagnostic) ?? [],
        varies: example.options.varies ?? false,
        cached,
      })),
    problems: problems.map(({ source, line, column, message }) => ({
      file: displayPath(source.file, cwd),
      line,
      column,
      message,
    })),
  };
}
