import type { Options } from "../../chapter/model.ts";
import { instrument } from "../../trace/instrument.ts";
import type { Recording, RecordingError, Trace } from "../../trace/model.ts";
import { shorten } from "../../trace/shorten.ts";
import { originalLines, type Compiled } from "../compile/compile.ts";
import type { Ending, Module } from "../model.ts";
import type { RecordingOptions } from "./observer.ts";
import { urlOf } from "../compile/program.ts";
import type { Program, Run } from "../sandbox/protocol.ts";
import { stepAt } from "./shown-step.ts";

const maxSteps = 300;
/** The example has shown that it ends in time, and must not be blamed for the recorder's pace. */
const secondsToRecord = 30;
const recordable: Ending["kind"][] = ["finished", "threw", "exited"];
const observer = ["../../../bin/erase-types.js", "observer.ts"].map(
  (file) => new URL(file, import.meta.url).href,
);

interface Subject {
  program: Program;
  /** The program's blocks, the example first. Other files and packages are not looked into. */
  compiled: Map<Module, Compiled>;
  options: Options;
  /** How it ran when nothing was watching. */
  plain: Run;
  run: (program: Program) => Promise<Run>;
  scrub: (text: string) => string;
}

/** Runs a program again, rewritten so that it reports its scopes, unless it got stuck the first time. */
export async function record(subject: Subject): Promise<Recording | RecordingError | undefined> {
  const { compiled, options, plain, scrub } = subject;
  if (!recordable.includes(plain.ending.kind)) return undefined;
  const line = options.trace === true ? undefined : options.trace;
  const [{ fence }, script] = [...compiled][0] as [Module, Compiled];
  const { length } = fence.code.split("\n");
  if (line && line > length) {
    return { reason: `trace=${line} is outside the fence, whose lines are 1 to ${length}.` };
  }
  const program = observed(subject);
  if ("reason" in program) return program;

  const run = await subject.run(program);
  const trace = run.observed as Trace | RecordingError | undefined;
  if (trace && "reason" in trace) return { reason: `${trace.reason} Remove "trace".` };
  if (trace?.isCut) {
    const reason = `The run has more than ${maxSteps} steps, too many to trace. Use fewer turns of a loop, less data or fewer calls; move set-up to a block that this one imports; or trace a smaller example beside it.`;
    return { reason, line: trace.steps.at(-1)?.line };
  }
  if (!trace || run.ending.kind !== plain.ending.kind) {
    const reason = `The example ended differently while it was being recorded (${run.ending.kind}). If it depends on clocks or chance, remove "trace".`;
    return { reason };
  }
  const change = options.varies
    ? undefined
    : difference(outputLines(plain, scrub), outputLines(run, scrub));
  if (change) return { reason: change };

  // The observer counts bytes, of the output as it was before it was scrubbed.
  const bytes = Buffer.from(run.output);
  for (const step of trace.steps)
    step.printed = scrub(bytes.toString("utf8", 0, step.printed)).length;
  const { steps } = trace;
  const shown = line ? stepAt(line, steps, fence.code, script) : steps.length - 1;
  if (shown >= 0)
    return {
      ...shorten(trace, scrub),
      shown,
      prototypes: options.prototypes,
      output: scrub(run.output),
    };
  const lines = [...new Set(steps.flatMap((step) => step.line ?? []))].sort((a, b) => a - b);
  const reason = `trace=${line} names a line at which the run never stops. It stops at these lines of the fence: ${lines.join(", ") || "none"}.`;
  return { reason, line };
}

/** The program with its blocks rewritten, and with the recorder to load before them. */
export function observed(subject: Pick<Subject, "program" | "compiled">): Program | RecordingError {
  const { program, compiled } = subject;
  const blocks = [...compiled];
  const rewritten = instrument(
    blocks.map(([{ fence }, block]) => ({
      text: block.script,
      original: block.map && { code: fence.code, lines: originalLines(block) },
    })),
  );
  if ("reason" in rewritten) return rewritten;
  const scripts = structuredClone(program.scripts);
  for (const [index, [module]] of blocks.entries()) {
    Object.assign(scripts[urlOf(module)] ?? {}, { text: rewritten.texts[index] });
  }
  const plan: RecordingOptions = { plan: rewritten.plan, maxSteps };
  const seconds = program.seconds + secondsToRecord;
  return { ...program, scripts, seconds, observer: { modules: observer, plan } };
}

function outputLines({ output, ending }: Run, scrub: Subject["scrub"]): string[] {
  return scrub(output + (ending.kind === "threw" ? ending.text : "")).split("\n");
}

function difference(plain: string[], traced: string[]): string | undefined {
  const longer = plain.length > traced.length ? plain : traced;
  const index = longer.findIndex((_, line) => plain[line] !== traced[line]);
  if (index < 0) return undefined;
  const [was, is] = [plain, traced].map((lines) => JSON.stringify(lines[index] ?? ""));
  return `The example printed ${was}, but ${is} while it was being recorded.\nIf it depends on clocks or chance, add "varies". Otherwise remove "trace".`;
}
