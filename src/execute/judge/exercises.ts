import type { Exercise, Fence, Problem } from "../../chapter/model.ts";
import { suggest } from "../../chapter/suggest.ts";
import { firstFailure, formatResult, passes } from "../../exercise/results.ts";
import type { Linker } from "../link/linker.ts";
import type { Module, Outcome, Task } from "../model.ts";
import { compilerProblems, describeEnding, problemIn } from "./verdict.ts";

/** The tasks that type check an answer and run an exercise's checks on it. */
export async function attemptTasks(
  linker: Linker,
  exercise: Exercise,
  answer: Fence,
  judge: Task["judge"],
): Promise<[checks: Task, answer: Task]> {
  const linked = await linker.attempt(exercise, answer);
  return [
    { module: linked.checks, errorModule: linked.answer, options: {}, judge },
    {
      module: linked.answer,
      options: {},
      checkOnly: true,
      judge: ({ diagnostics }) => compilerProblems(answer, diagnostics),
    },
  ];
}

/** The tasks that prove an exercise sound, and its checks as linked to the starter. */
export async function validationTasks(
  linker: Linker,
  exercise: Exercise,
): Promise<{ tasks: Task[]; module: Module }> {
  const { name, starter, solution, mistakes } = exercise;
  const tasksFor = (answer: Fence, judge: Task["judge"]): Promise<[Task, Task]> =>
    attemptTasks(linker, exercise, answer, judge);

  const tooEasy = `The starter of "${name}" already passes its checks. Add a check that it fails.`;
  const starterTasks = await tasksFor(starter, (outcome) =>
    passes(outcome) ? [problemIn(starter, tooEasy)] : [],
  );
  const tasks = [
    ...starterTasks,
    ...(await tasksFor(solution, (outcome) => judgeSolution(exercise, outcome))),
  ];
  for (const mistake of mistakes) {
    tasks.push(...(await tasksFor(mistake, (outcome) => judgeMistake(exercise, mistake, outcome))));
  }
  return { tasks, module: starterTasks[0].module };
}

function judgeSolution(exercise: Exercise, outcome: Outcome): Problem[] {
  const { name, checks, solution } = exercise;
  const { diagnostics, ending, position } = outcome;
  const problems = compilerProblems(checks, diagnostics);
  if (passes(outcome)) return [...problems, ...unpairedCauses(exercise, outcome)];
  const message = firstFailure(outcome.checks)
    ? `The solution of "${name}" fails its checks. Fix the one or the other.`
    : ending.kind === "finished"
      ? `The checks of "${name}" check nothing. Call check() from "which-outputs/check".`
      : `Checking the solution of "${name}" ${describeEnding(ending)}`;
  return [...problems, problemIn(solution, message, position, printed(outcome))];
}

/** Every cause() in the checks needs a <Cause> with its words, and the other way round. */
function unpairedCauses({ checks, causes }: Exercise, outcome: Outcome): Problem[] {
  const declared = new Set(outcome.checks?.flatMap((check) => check.causes));
  const explained = causes.map(({ name }) => name);
  const problems: Problem[] = [];
  for (const name of declared.difference(new Set(explained))) {
    const fix = suggest(name, explained, `Add <Cause name="${name}"> after the checks.`);
    problems.push(problemIn(checks, `Nothing explains the cause "${name}".${fix}`));
  }
  for (const { name, line, column } of causes.filter((each) => !declared.has(each.name))) {
    const message = `No check can show this cause. Write cause("${name}") after the check that reveals it.`;
    problems.push({ source: checks.source, line, column, message });
  }
  return problems;
}

function judgeMistake(
  { name, causes }: Exercise,
  mistake: Exercise["mistakes"][number],
  outcome: Outcome,
): Problem[] {
  if (passes(outcome)) {
    const message = `This mistake passes the checks of "${name}". Add a check that catches it.`;
    return [problemIn(mistake, message)];
  }
  const wanted = mistake.cause;
  const found = firstFailure(outcome.checks)?.failure?.cause;
  if (wanted === undefined ? causes.length === 0 : found === wanted) return [];
  const gets = found ? `the cause "${found}"` : "no cause";
  const message =
    wanted === undefined
      ? `This mistake gets ${gets}. Name the one that it should get, as in mistake=${found ?? causes[0]?.name}.`
      : `This mistake should get the cause "${wanted}", and gets ${gets}. Put a cause("${wanted}") that fits it after the first check that it fails.`;
  return [problemIn(mistake, message, undefined, printed(outcome))];
}

function printed({ output, checks }: Outcome): string {
  const failure = firstFailure(checks);
  return output + (failure ? `${formatResult(failure)}\n` : "");
}
