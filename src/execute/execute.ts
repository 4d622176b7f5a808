import { chapterFileOf } from "../chapter/model.ts";
import type { Problem } from "../chapter/model.ts";
import { Cache } from "./cache/cache.ts";
import type { Outcome, Settings, Task } from "./model.ts";
import { projectOf } from "./project.ts";

export interface TaskResult {
  outcome: Outcome;
  problems: Problem[];
  cached: boolean;
}

export async function execute(tasks: Task[], settings: Settings): Promise<Map<Task, TaskResult>> {
  // A trusted example can depend on anything at all.
  const cache = settings.cache === false || settings.trust ? undefined : new Cache(settings.cwd);
  const projects = new Map<string, string>();
  function keyOf({ module, options, checkOnly }: Task): unknown {
    const file = chapterFileOf(module.fence.source);
    const project = projects.getOrInsertComputed(file, () => projectOf(file, settings.cwd));
    return Cache.keyOf(module, [options, checkOnly, project]);
  }

  const results = new Map<Task, TaskResult>();
  for (const task of tasks) {
    const outcome = cache?.read(keyOf(task));
    if (outcome) results.set(task, { outcome, problems: task.judge(outcome), cached: true });
  }
  const pending = tasks.filter((task) => !results.has(task));
  const [first, ...rest] = pending;
  if (!first) return results;

  // Loaded late, since a warm run needs neither the compiler nor a sandbox.
  const { runTasks } = await import("./run-tasks.ts");
  let done = 0;
  settings.onProgress?.(done, pending.length);
  await runTasks([first, ...rest], settings, (task, outcome, findDependencies) => {
    const problems = task.judge(outcome);
    const dependencies = cache && problems.length === 0 && findDependencies();
    if (dependencies) cache.write(keyOf(task), outcome, dependencies);
    results.set(task, { outcome, problems, cached: false });
    settings.onProgress?.(++done, pending.length);
  });
  return results;
}
