import type { ChapterResult } from "../execute/model.ts";
import { displayPath } from "./problems.ts";
import { count, paint, printable } from "./terminal.ts";

const whyUnchecked = {
  language: "Only ts, typescript, js and javascript are checked.",
  position: "Markdown sees no fence here: it is indented, or inside HTML or another fence.",
};

/** A line for each fence that a reader might think was checked. */
export function uncheckedNotes(results: ChapterResult[], cwd: string): string[] {
  return results.flatMap(({ chapter }) =>
    chapter.unchecked.map(({ file, line, column, language, reason }) => {
      const location = `${displayPath(file, cwd)}:${line}:${column}:`;
      return `${location} This "${printable(language)}" fence was not checked. ${whyUnchecked[reason]}`;
    }),
  );
}

export function summary(results: ChapterResult[]): string {
  const examples = results.flatMap((result) => result.examples);
  const having = (status: string): number => examples.filter((e) => e.status === status).length;
  const cached = examples.filter((example) => example.cached).length;
  const exercises = results.flatMap((result) => result.exercises).length;
  const problems = results.flatMap((result) => result.problems).length;
  const notRun = examples.filter((e) => e.status === "passed" && e.example.options.noRun).length;
  const unchecked = results.flatMap((result) => result.chapter.unchecked).length;
  const parts = [
    `${count(having("passed"), "example")} passed${cached > 0 ? ` (${cached} cached)` : ""}`,
    notRun > 0 && `${notRun} of them not run`,
    having("failed") > 0 && `${having("failed")} failed`,
    having("skipped") > 0 && `${having("skipped")} skipped`,
    exercises > 0 && `${count(exercises, "exercise")} checked`,
    unchecked > 0 && `${count(unchecked, "fence")} not checked`,
  ];
  const verdict =
    problems > 0 ? paint("red", `${count(problems, "problem")}.`) : paint("green", "No problems.");
  return `${parts.filter(Boolean).join(", ")}. ${verdict}`;
}
