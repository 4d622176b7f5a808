import type { Exercise, Fence, Problem } from "../../chapter/model.ts";
import { passes } from "./checks-output.ts";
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
    { module: linked.checks, blame: linked.answer, options: {}, judge },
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
  const { name, starter, checks, solution, mistakes } = exercise;

  const mustPass = (outcome: Outcome): Problem[] => {
    const { diagnostics, ending, output, position } = outcome;
    const problems = compilerProblems(checks, diagnostics);
    if (passes(outcome)) return problems;
    const message = /^✗ /m.test(output)
      ? `The solution of "${name}" fails its checks. Mend the one or the other.`
      : ending.kind === "finished"
        ? `The checks of "${name}" check nothing. Call check() from "which-outputs/check".`
        : `Checking the solution of "${name}" ${describeEnding(ending)}`;
    return [...problems, problemIn(solution, message, position, output)];
  };
  const mustFail = (answer: Fence, message: string): Promise<[Task, Task]> =>
    attemptTasks(linker, exercise, answer, (outcome) =>
      passes(outcome) ? [problemIn(answer, message)] : [],
    );

  const starterTasks = await mustFail(
    starter,
    `The starter of "${name}" already passes its checks. Add a check that it fails.`,
  );
  const tasks = [...starterTasks, ...(await attemptTasks(linker, exercise, solution, mustPass))];
  for (const mistake of mistakes) {
    const message = `This mistake passes the checks of "${name}". Add a check that catches it.`;
    tasks.push(...(await mustFail(mistake, message)));
  }
  return { tasks, module: starterTasks[0].module };
}
