// Loading a large package keeps a thread as busy as an endless loop does. This tells them apart.
import { isBuiltin } from "node:module";
import type { Ending, Module } from "../model.ts";
import type { Program, Run } from "./protocol.ts";

const signal = `data:text/javascript,process.getBuiltinModule('node:worker_threads').parentPort.postMessage({started:true})`;

/** Runs a program that has no syntax error. If it times out, notes whether it was still importing. */
export async function runWatchingImports(
  program: Program,
  modules: Module[],
  run: (program: Program) => Promise<Run>,
): Promise<Run> {
  const importers = modules.filter(({ external }) => !external.every(isBuiltin));
  const entry = program.scripts[program.entry];
  if (importers.length === 0 || !entry) return run(program);

  // Imports run in order, before the code. So a last one moves no line, and marks their end.
  const script = { ...entry, text: `${entry.text}\n;import "${signal}";` };
  const done = await run({ ...program, scripts: { ...program.scripts, [program.entry]: script } });
  if (done.ending.kind !== "timed-out") return done;

  const ending: Ending = { ...done.ending };
  if (!done.started) ending.importing = "certainly";
  else if (importers.some(({ fence }) => /\b(import|require)\s*\(/.test(fence.code))) {
    ending.importing = "perhaps";
  }
  return { ...done, ending };
}
