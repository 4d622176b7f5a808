import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { kindOf } from "../chapter/find.ts";
import type { Chapter, Exercise, Problem } from "../chapter/model.ts";
import { readText } from "../chapter/decode.ts";
import { attemptTasks } from "../execute/judge/exercises.ts";
import { passes } from "../execute/judge/checks-output.ts";
import { linkProblems } from "../execute/check.ts";
import { execute } from "../execute/execute.ts";
import { fileAsFence, Linker } from "../execute/link/linker.ts";
import { describeEnding, problemIn } from "../execute/judge/verdict.ts";
import { findTarget, unknownName } from "./book.ts";
import { UsageError, type Invocation } from "./invocation.ts";
import { asComment } from "../report/examples/file.ts";
import { isClone, localCommand } from "../report/local-command.ts";
import { displayPath, reportProblems } from "../report/problems.ts";
import { paint, printable } from "../report/terminal.ts";

export async function exercise({ operands: [address = ""], cwd }: Invocation): Promise<boolean> {
  const target = await findTarget(address, cwd);
  const { id, chapter, name } = target;
  const found = chapter.exercises.find((each) => each.name === name);
  if (!found && chapter.problems.length > 0) {
    reportProblems(chapter.problems, cwd);
    return false;
  }
  if (!found) {
    const names = chapter.exercises.map((each) => each.name);
    if (name || names.length === 0) throw unknownName("exercise", target, names);
    throw new UsageError(`Name an exercise: ${names.map((each) => `${id}/${each}`).join(", ")}.`);
  }

  const file = path.join(cwd, "exercises", id, `${found.name}.ts`);
  if (kindOf(file)) {
    const { solved, problems } = await attempt(chapter, found, file, cwd);
    reportProblems(problems, cwd);
    const again = `Not solved yet. Edit ${displayPath(file, cwd)}, then run this again.`;
    console.log(solved ? paint("green", "Solved.") : again);
    return solved;
  }

  const command = localCommand("exercise", `${id}/${found.name}`, isClone(cwd));
  const header = asComment(`${found.title}\n\n${found.task}\n\nCheck it with: ${command}`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `${header}\n\n${found.starter.code}\n`, { flag: "wx" });
  console.log(`${paint("bold", printable(found.title))}\n\n${printable(found.task)}\n`);
  console.log(`Wrote ${displayPath(file, cwd)}. Edit it, then check it with:\n  ${command}`);
  return true;
}

async function attempt(
  chapter: Chapter,
  exercise: Exercise,
  file: string,
  cwd: string,
): Promise<{ solved: boolean; problems: Problem[] }> {
  const { text, error } = readText(file);
  const answer = fileAsFence(file, text);
  if (error) return { solved: false, problems: [problemIn(answer, error.message, error.position)] };

  const tasks = await attemptTasks(
    new Linker([chapter]),
    exercise,
    answer,
    ({ ending, position }) => {
      if (ending.kind === "finished" || !position) return [];
      return [problemIn(answer, `Your code ${describeEnding(ending)}`, position)];
    },
  );
  const unlinked = linkProblems(tasks[1]);
  if (unlinked.length > 0) return { solved: false, problems: unlinked };

  const done = await execute(tasks, { cwd, cache: false });
  const outcome = done.get(tasks[0])?.outcome;
  if (outcome?.output) console.log(printable(outcome.output));
  if (outcome && outcome.ending.kind !== "finished" && !outcome.position) {
    console.error(
      `${displayPath(file, cwd)}: Your code ${printable(describeEnding(outcome.ending))}\n`,
    );
  }
  const problems = tasks.toReversed().flatMap((task) => done.get(task)?.problems ?? []);
  return { solved: problems.length === 0 && outcome !== undefined && passes(outcome), problems };
}
