import { API } from "typescript-native/async";
import { chapterFileOf } from "../chapter/model.ts";
import { originalLines } from "./compile/compile.ts";
import { dependenciesOf } from "./cache/dependencies.ts";
import { modulesOf } from "./link/linker.ts";
import { positionInStack, positionWithoutStack } from "./sandbox/error-position.ts";
import {
  limits,
  type Dependencies,
  type Module,
  type Outcome,
  type Settings,
  type Task,
} from "./model.ts";
import { assemble, urlOf } from "./compile/program.ts";
import { projectOf, readableFolders } from "./project.ts";
import { inSandboxes } from "./sandbox/pool.ts";
import type { SandboxPermissions, Program, Run } from "./sandbox/protocol.ts";
import { scrubber } from "./sandbox/scrub-paths.ts";
import { runWatchingImports } from "./sandbox/slow-import.ts";
import { typeCheck } from "./types/type-check.ts";

/** The compiler's codes below this one are for syntax. */
const firstTypeError = 2000;
const stuckAwait = "Warning: Detected unsettled top-level await";

/** `dependencies` returns undefined when they cannot all be known, as when the code can read files. */
export type OnOutcome = (
  task: Task,
  outcome: Outcome,
  dependencies: () => Dependencies | undefined,
) => void;

/** Type checks all of the tasks, then runs each. */
export async function runTasks(
  tasks: [Task, ...Task[]],
  settings: Settings,
  done: OnOutcome,
): Promise<void> {
  await using api = new API({ cwd: settings.cwd });
  const entries = tasks.map((task) => task.module);
  let checking: ReturnType<typeof typeCheck> | undefined;

  await inSandboxes(tasks, permissionsFor(tasks[0].module, settings), async (task, run) => {
    const checked = await (checking ??= typeCheck(api, entries));
    const { module, options, checkOnly } = task;
    const modules = modulesOf(module);
    const permissions = permissionsFor(module, settings);
    const project = permissions.cwd;
    const scrub = scrubber(project, modules.map(({ fence }) => fence.code).join("\n"));
    const own = checked.get(module);
    const diagnostics = own?.diagnostics ?? [];
    // A run of JavaScript finds its syntax errors itself.
    const reported = module.fence.language === "ts" || checkOnly ? diagnostics : [];
    const outcome: Outcome = {
      output: "",
      ending: { kind: "finished" },
      diagnostics: reported.map((each) => ({
        ...each,
        message: scrub(each.message),
      })),
      needsCompiler: false,
      types: own?.types,
    };
    if (checkOnly)
      return done(task, outcome, () => own && dependenciesOf(modules, own, { loaded: [] }));

    const seconds = options.timeout ?? limits.seconds;
    const { program, compiled } = await assemble(api, module, checked, seconds);
    const errorModule = task.errorModule ?? module;
    const script = compiled.get(errorModule);
    if (task.errorModule && script)
      program.answer = { url: urlOf(errorModule), lines: originalLines(script) };
    const runPermitted = (each: Program): Promise<Run> => run(each, permissions);
    const parses = diagnostics.every(({ code }) => code >= firstTypeError);
    const plain = await (parses
      ? runWatchingImports(program, modules, runPermitted)
      : runPermitted(program));
    const { output, ending, stack } = plain;
    if (options.trace || options.timeline) {
      const { record } = await import("./record/record.ts");
      outcome.trace = await record({ program, compiled, options, plain, run: runPermitted, scrub });
    }
    // Node tells where an await is stuck only by adding a warning to the output.
    const [printed = "", warning] =
      ending.kind === "unsettled" ? output.split(stuckAwait) : [output];
    outcome.position = script && positionInStack(stack ?? warning ?? "", errorModule, script);
    if (ending.kind === "threw") {
      ending.text = scrub(ending.text);
      outcome.position ??= positionWithoutStack(
        ending,
        errorModule,
        checked.get(errorModule)?.diagnostics[0],
      );
    }
    outcome.output = scrub(printed);
    if (plain.checks) outcome.checks = plain.checks;
    outcome.ending = ending;
    outcome.needsCompiler = compiled.values().some(({ map }) => map !== undefined);

    done(task, outcome, () => own && dependenciesOf(modules, own, plain));
  });
}

function permissionsFor(module: Module, { cwd, trust = false }: Settings): SandboxPermissions {
  const file = chapterFileOf(module.fence.source);
  const project = projectOf(file, cwd);
  const external = modulesOf(module).flatMap((each) => each.external);
  return { cwd: project, readable: readableFolders(project, file, external), trust };
}
