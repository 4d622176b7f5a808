import type { ChapterResult } from "../execute/model.ts";
import { describeDiagnostic } from "../execute/judge/verdict.ts";
import { displayPath } from "./problems.ts";

export function toJson(results: ChapterResult[], cwd: string): object {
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
        noRun: example.options.noRun ?? false,
        cached,
      })),
    unchecked: results.flatMap(({ chapter }) =>
      chapter.unchecked.map((fence) => ({ ...fence, file: displayPath(fence.file, cwd) })),
    ),
    problems: problems.map(({ source, line, column, message }) => ({
      file: displayPath(source.file, cwd),
      line,
      column,
      message,
    })),
  };
}
