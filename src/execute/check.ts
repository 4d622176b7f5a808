import { byPageOrder, type Chapter, type Example, type Problem } from "../chapter/model.ts";
import { validationTasks } from "./judge/exercises.ts";
import { judgeChoices } from "./judge/choices.ts";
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
  return plans.map(({ chapter, examples, exercises, tasks }) => {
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
  const planned: Plan = { chapter, examples: [], exercises: [], tasks: [] };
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
  return planned;
}

function resultOf(linked: { example: Example; module: Module }, done?: TaskResult): ExampleResult {
  const { options, malformed } = linked.example;
  if (options.skip && !malformed) return { ...linked, status: "skipped", cached: false };
  const status = done?.problems.length === 0 ? "passed" : "failed";
  return { ...linked, status, outcome: done?.outcome, cached: done?.cached ?? false };
}
