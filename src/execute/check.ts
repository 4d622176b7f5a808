import { byPageOrder } from "../chapter/model.ts";
import type { Chapter, Example, Problem, Twin } from "../chapter/model.ts";
import { validationTasks } from "./judge/exercises.ts";
import { judgeChoices } from "./judge/choices.ts";
import { judgeTwin } from "./judge/twins.ts";
import { execute, type TaskResult } from "./execute.ts";
import { Linker, modulesOf } from "./link/linker.ts";
import type {
  ChapterResult,
  ExampleResult,
  ExerciseResult,
  Module,
  Settings,
  Task,
} from "./model.ts";
import { strayTypeQueries } from "./types/type-queries.ts";
import { judgeExample } from "./judge/verdict.ts";

interface Plan {
  chapter: Chapter;
  examples: { example: Example; module: Module; task?: Task }[];
  exercises: ExerciseResult[];
  twins: { twin: Twin; task: Task }[];
  tasks: Task[];
}

/** Checks and runs the chapters' examples and exercises, or only the examples that `only` picks. */
export async function checkChapters(
  chapters: Chapter[],
  settings: Settings,
  only?: (example: Example) => boolean,
): Promise<ChapterResult[]> {
  const linker = new Linker([...(settings.importable ?? []), ...chapters]);
  const plans: Plan[] = [];
  for (const chapter of chapters) plans.push(await plan(chapter, linker, only));

  const linked = plans.flatMap(({ tasks }) => tasks).filter((task) => !linkProblems(task).length);
  const done = await execute(linked, settings);

  const reported = new Set<string>();
  const isNew = ({ source, line, column, message }: Problem): boolean => {
    const key = [source.file, line, column, message].join();
    if (reported.has(key)) return false;
    reported.add(key);
    return true;
  };
  return plans.map(({ chapter, examples, exercises, twins, tasks }) => {
    const types = new Map(tasks.map((task) => [task.module.fence, done.get(task)?.outcome.types]));
    const problems = [
      ...chapter.problems,
      ...tasks.flatMap((task) => done.get(task)?.problems ?? linkProblems(task)),
      ...[...types].flatMap(([fence, names]) => (names ? strayTypeQueries(fence, names) : [])),
    ];
    return {
      chapter,
      examples: examples.map(({ task, ...rest }) => resultOf(rest, task && done.get(task))),
      exercises,
      twins: twins.map(({ twin, task }) => ({ twin, outcome: done.get(task)?.outcome })),
      types,
      problems: problems.filter(isNew).sort(byPageOrder),
    };
  });
}

export function linkProblems(task: Task): Problem[] {
  return modulesOf(task.module).flatMap((module) => module.problems);
}

async function plan(
  chapter: Chapter,
  linker: Linker,
  only?: (example: Example) => boolean,
): Promise<Plan> {
  const planned: Plan = { chapter, examples: [], exercises: [], twins: [], tasks: [] };
  for (const example of only ? chapter.examples.filter(only) : chapter.examples) {
    const { options, malformed } = example;
    const module = await linker.example(example);
    const judge: Task["judge"] = (outcome) => {
      const problems = judgeExample(example, outcome, chapter.examples);
      return problems.length > 0 ? problems : judgeChoices(example, outcome);
    };
    const task =
      options.skip || malformed ? undefined : { module, options, checkOnly: options.noRun, judge };
    planned.examples.push({ example, module, task });
    if (task) planned.tasks.push(task);
  }
  for (const exercise of only ? [] : chapter.exercises) {
    const { tasks, module } = await validationTasks(linker, exercise);
    planned.exercises.push({ exercise, module });
    planned.tasks.push(...tasks);
  }
  for (const twin of only ? [] : chapter.twins) {
    const module = await linker.example(twin.fence);
    const task: Task = { module, options: {}, judge: (outcome) => judgeTwin(twin.fence, outcome) };
    planned.twins.push({ twin, task });
    planned.tasks.push(task);
  }
  return planned;
}

function resultOf(linked: { example: Example; module: Module }, done?: TaskResult): ExampleResult {
  const { options, malformed } = linked.example;
  if (options.skip && !malformed) return { ...linked, status: "skipped", cached: false };
  const status = done?.problems.length === 0 ? "passed" : "failed";
  return { ...linked, status, outcome: done?.outcome, cached: done?.cached ?? false };
}
