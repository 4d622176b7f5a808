import path from "node:path";
import { fileURLToPath } from "node:url";
import { API } from "typescript-native/async";
import { isInside } from "../chapter/find.ts";
import { unfinished } from "./checks-output.ts";
import { originalLines } from "./compile.ts";
import { modulesOf } from "./link.ts";
import { placeInStack, placeWithoutStack } from "./locate.ts";
import { limits, type Module, type Outcome, type Settings, type Task } from "./model.ts";
import { assemble, urlOf } from "./program.ts";
import { projectOf, readableFolders } from "./project.ts";
import { inSandboxes } from "./sandbox/pool.ts";
import type { Grants, Program, Run } from "./sandbox/protocol.ts";
import { scrubber } from "./scrub.ts";
import { typeCheck } from "./type-check.ts";

const stuckAwait = "Warning: Detected unsettled top-level await";

/** `dependencies` is absent when they cannot all be known, as when the code can read files. */
export type OnOutcome = (task: Task, outcome: Outcome, dependencies?: string[]) => void;

/** Type checks all of the tasks, then runs each. */
export async function perform(
  tasks: [Task, ...Task[]],
  settings: Settings,
  done: OnOutcome,
): Promise<void> {
  await using api = new API({ cwd: settings.cwd });
  const entries = tasks.map((task) => task.module);
  let checking: ReturnType<typeof typeCheck> | undefined;

  await inSandboxes(tasks, grantsFor(tasks[0].module, settings), async (task, run) => {
    const checked = await (checking ??= typeCheck(api, entries));
    const { module, options, checkOnly } = task;
    const modules = modulesOf(module);
    const grants = grantsFor(module, settings);
    const project = grants.cwd;
    const scrub = scrubber(project, modules.map(({ fence }) => fence.code).join("\n"));
    const { diagnostics = [], files = [] } = checked.get(module) ?? {};
    const outcome: Outcome = {
      output: "",
      ending: { kind: "finished" },
      diagnostics: (module.fence.language === "ts" ? diagnostics : []).map((each) => ({
        ...each,
        message: scrub(each.message),
      })),
      needsCompiler: false,
    };
    if (checkOnly) return done(task, outcome, withManifests(files, project));

    const seconds = options.timeout ?? limits.seconds;
    const { program, compiled } = await assemble(api, module, checked, seconds);
    const blamed = task.blame ?? module;
    const script = compiled.get(blamed);
    if (task.blame && script) program.answer = { url: urlOf(blamed), lines: originalLines(script) };
    const plain = await run(program, grants);
    const { output, ending, stack, loaded } = plain;
    if (options.trace) {
      const { record } = await import("./record.ts");
      const again = (marked: Program): Promise<Run> => run(marked, { ...grants, inspector: true });
      outcome.trace = await record({ program, compiled, options, plain, run: again, scrub });
    }
    // Node tells where an await is stuck only by adding a warning to the output.
    const [printed = "", warning] =
      ending.kind === "unsettled" ? output.split(stuckAwait) : [output];
    outcome.place = script && placeInStack(stack ?? warning ?? "", blamed, script);
    if (ending.kind === "threw") {
      ending.text = scrub(ending.text);
      outcome.place ??= placeWithoutStack(ending, blamed, checked.get(blamed)?.diagnostics[0]);
    }
    outcome.output = scrub(printed) + unfinished(plain.check);
    outcome.ending = ending;
    outcome.needsCompiler = compiled.values().some(({ map }) => map !== undefined);

    const loadedFiles = loaded.filter((url) => url.startsWith("file:"));
    const dependencies = [...files, ...loadedFiles.map((url) => fileURLToPath(url))];
    const readsFiles = loaded.some((url) => /^(node:fs|node:sqlite|unresolved)\b/.test(url));
    const hidesImports = modules.some(({ fence }) => fence.code.includes("getBuiltinModule"));
    const isKnown = !readsFiles && !hidesImports;
    done(task, outcome, isKnown ? withManifests(dependencies, project) : undefined);
  });
}

function grantsFor(module: Module, { cwd, trust = false }: Settings): Grants {
  const { file } = module.fence.source;
  const project = projectOf(file, cwd);
  const outside = modulesOf(module).flatMap((each) => each.outside);
  return { cwd: project, readable: readableFolders(project, file, outside), trust };
}

/** A package.json above a file, present or not, decides how that file is found and read. */
function withManifests(files: string[], project: string): string[] {
  const all = new Set(files);
  for (const file of files) {
    for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
      all.add(path.join(folder, "package.json"));
      if (folder === path.dirname(folder) || isInside(project, folder)) break;
    }
  }
  return [...all];
}
