import type { ChapterResult } from "../execute/model.ts";
import { count, paint } from "./terminal.ts";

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
