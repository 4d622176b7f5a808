import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readText } from "../../chapter/decode.ts";
import { kindOf } from "../../chapter/find.ts";
import type { Exercise, Problem } from "../../chapter/model.ts";
import { linkProblems } from "../../execute/check.ts";
import { execute } from "../../execute/execute.ts";
import { attemptTasks } from "../../execute/judge/exercises.ts";
import { describeEnding, problemIn } from "../../execute/judge/verdict.ts";
import { fileAsFence, Linker } from "../../execute/link/linker.ts";
import type { Outcome } from "../../execute/model.ts";
import { firstFailure, formatResult, passes } from "../../exercise/results.ts";
import { asComment } from "../../report/examples/file.ts";
import { isClone, localCommand } from "../../report/local-command.ts";
import { displayPath, reportProblems } from "../../report/problems.ts";
import { paint, printable } from "../../report/terminal.ts";
import { findTarget, unknownName, type Target } from "../book.ts";
import { UsageError, type Invocation } from "../invocation.ts";
import { formatAdvice, showNextHint } from "./advice.ts";

export async function exercise({ operands, flags, cwd }: Invocation): Promise<boolean> {
  const target = await findTarget(operands[0] ?? "", cwd);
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
  const command = commandFor(target, found, cwd);
  // npm keeps for itself any flag that does not follow "--".
  const withFlag = (flag: string): string => `${command} ${isClone(cwd) ? "-- " : ""}--${flag}`;
  if (flags.has("hint")) {
    await showNextHint(target, found, withFlag("hint"), cwd);
    return true;
  }
  if (!kindOf(file)) {
    const header = asComment(`${found.title}\n\n${found.task}\n\nCheck it with: ${command}`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, `${header}\n\n${found.starter.code}\n`, { flag: "wx" });
    console.log(`${paint("bold", printable(found.title))}\n\n${printable(found.task)}\n`);
    console.log(`Wrote ${displayPath(file, cwd)}. Edit it, then check it with:\n  ${command}`);
    return true;
  }

  const { outcome, problems } = await attempt(target, found, file, cwd);
  if (outcome?.output) console.log(printable(outcome.output));
  if (outcome) await reportChecks(outcome, flags.has("all"), target, found, cwd);
  if (outcome && endedEarly(outcome) && !outcome.position) {
    const how = printable(describeEnding(outcome.ending));
    console.error(`${displayPath(file, cwd)}: Your code ${how}\n`);
  }
  reportProblems(problems, cwd);

  if (problems.length === 0 && outcome && passes(outcome)) {
    const next = chapter.exercises[chapter.exercises.indexOf(found) + 1];
    console.log(paint("green", "Solved."));
    if (next) console.log(`Next is “${printable(next.title)}”: ${commandFor(target, next, cwd)}`);
    return true;
  }
  console.log(`Not solved yet. Edit ${displayPath(file, cwd)}, then run this again.`);
  console.log(`For a hint: ${withFlag("hint")}`);
  return false;
}

function commandFor({ id }: Target, { name }: Exercise, cwd: string): string {
  return localCommand("exercise", `${id}/${name}`, isClone(cwd));
}

/** Once a check has failed, whatever ends a later one is most likely the same mistake. */
function endedEarly({ ending, checks }: Outcome): boolean {
  return ending.kind !== "finished" && firstFailure(checks)?.state !== "failed";
}

async function attempt(
  { chapter }: Target,
  exercise: Exercise,
  file: string,
  cwd: string,
): Promise<{ outcome?: Outcome; problems: Problem[] }> {
  const { text, error } = readText(file);
  const answer = fileAsFence(file, text);
  if (error) return { problems: [problemIn(answer, error.message, error.position)] };

  const tasks = await attemptTasks(new Linker([chapter]), exercise, answer, (outcome) => {
    if (!endedEarly(outcome) || !outcome.position) return [];
    return [problemIn(answer, `Your code ${describeEnding(outcome.ending)}`, outcome.position)];
  });
  const unlinked = linkProblems(tasks[1]);
  if (unlinked.length > 0) return { problems: unlinked };

  const done = await execute(tasks, { cwd, cache: false });
  const problems = tasks.toReversed().flatMap((task) => done.get(task)?.problems ?? []);
  return { outcome: done.get(tasks[0])?.outcome, problems };
}

async function reportChecks(
  { checks = [] }: Outcome,
  showAll: boolean,
  target: Target,
  { causes }: Exercise,
  cwd: string,
): Promise<void> {
  const failed = firstFailure(checks);
  const shown = failed && !showAll ? [failed] : checks;
  if (shown.length > 0) console.log(`${printable(shown.map(formatResult).join("\n"))}\n`);

  const cause = causes.find(({ name }) => name === failed?.failure?.cause);
  if (cause) console.log(`${await formatAdvice("Likely cause", cause, target, cwd)}\n`);
  if (shown.length < checks.length) {
    const passed = checks.filter(({ state }) => state === "passed").length;
    console.log(`Checks passed: ${passed} of ${checks.length}. --all shows each one.`);
  }
}
