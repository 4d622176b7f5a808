import type { Options } from "../chapter/model.ts";
import { originalLines, type Compiled } from "./compile.ts";
import type { Ending, Module } from "./model.ts";
import { urlOf } from "./program.ts";
import type { Program, Run } from "./sandbox/protocol.ts";
import { mark } from "../trace/mark.ts";
import type { Recording, Refusal, Step } from "../trace/model.ts";
import type { Observed, Plan } from "../trace/plan.ts";

const longestValue = 28;
/** The example has shown that it ends in time, and must not be blamed for the debugger's pace. */
const secondsToRecord = 30;
const recordable: Ending["kind"][] = ["finished", "threw", "exited"];
const recorder = ["../../bin/erase-types.js", "../trace/inside/recorder.ts"].map(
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

/** Runs a program again, under V8's debugger, unless it got stuck the first time. */
export async function record(subject: Subject): Promise<Recording | Refusal | undefined> {
  const { program, compiled, options, plain, scrub } = subject;
  if (!recordable.includes(plain.ending.kind)) return undefined;
  const line = options.trace === true ? undefined : options.trace;
  const length = compiled.keys().next().value?.fence.code.split("\n").length ?? 0;
  if (line && line > length) {
    return { reason: `trace=${line} is outside the fence, whose lines are 1 to ${length}.` };
  }
  let plan: Plan;
  try {
    plan = planFor(compiled);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { reason: `Code that does not parse cannot be traced (${error.message}).` };
  }
  const scripts = structuredClone(program.scripts);
  for (const [url, script] of Object.entries(scripts)) {
    script.text = plan.scripts[url]?.text ?? script.text;
  }

  const seconds = program.seconds + secondsToRecord;
  const run = await subject.run({
    ...program,
    scripts,
    seconds,
    observer: { modules: recorder, plan },
  });
  const observed = run.observed as Observed | undefined;
  if (observed && "reason" in observed) return observed;
  if (!observed || run.ending.kind !== plain.ending.kind) {
    const reason = `The example ended differently while it was being recorded (${run.ending.kind}). If it depends on clocks or chance, remove "trace".`;
    return { reason };
  }
  const change = options.varies ? undefined : difference(told(plain, scrub), told(run, scrub));
  if (change) return { reason: change };

  const steps = observed.steps.map((step) => tidy(step, Buffer.from(run.output), scrub));
  const shown = line ? lastVisit(steps, line) : steps.length - 1;
  if (shown >= 0) return { steps, shown, output: scrub(run.output) };
  const lines = [...new Set(steps.flatMap((step) => step.line ?? []))].sort((a, b) => a - b);
  const reason = `trace=${line} names a line at which the run never stops. It stops at these lines of the fence: ${lines.join(", ") || "none"}.`;
  return { reason, line };
}

function planFor(blocks: Subject["compiled"]): Plan {
  const plan: Plan = { scripts: {}, sites: [] };
  for (const [module, compiled] of blocks) {
    const url = urlOf(module);
    plan.scripts[url] = {
      ...mark(url, compiled.script, plan.sites),
      lines: originalLines(compiled),
    };
    if (!compiled.map) continue;
    const words = new Set(module.fence.code.match(/[\p{ID_Continue}$]+/gu));
    for (const site of plan.sites.filter((each) => each.url === url)) {
      site.variables = site.variables.filter(({ name }) => words.has(name));
    }
  }
  return plan;
}

function told({ output, ending }: Run, scrub: Subject["scrub"]): string[] {
  return scrub(output + (ending.kind === "threw" ? ending.text : "")).split("\n");
}

function difference(plain: string[], traced: string[]): string | undefined {
  const longer = plain.length > traced.length ? plain : traced;
  const index = longer.findIndex((_, line) => plain[line] !== traced[line]);
  if (index < 0) return undefined;
  const [was, is] = [plain, traced].map((lines) => JSON.stringify(lines[index] ?? ""));
  return `The example printed ${was}, but ${is} while it was being recorded.\nIf it depends on clocks or chance, add "varies". Otherwise remove "trace".`;
}

function lastVisit(steps: Step[], line: number): number {
  const start = steps.findLastIndex((step) => step.line === line && step.event === "start");
  return start >= 0 ? start : steps.findLastIndex((step) => step.line === line);
}

/** Values are scrubbed before they are cut, since half a path would not be recognised. */
function tidy(step: Step, output: Buffer, scrub: Subject["scrub"]): Step {
  const short = (text: string): string => abbreviate(scrub(text));
  return {
    ...step,
    printed: scrub(output.toString("utf8", 0, step.printed)).length,
    boxes: step.boxes.map((box) => ({
      ...box,
      title: short(box.title),
      at: box.at && short(box.at),
      slots: box.slots.map(({ name, value }) => ({
        name: short(name),
        value: typeof value === "string" ? short(value) : value,
      })),
    })),
  };
}

function abbreviate(text: string): string {
  const characters = [...text];
  if (characters.length <= longestValue) return text;
  const end = text.startsWith('"') ? '…"' : "…";
  return characters.slice(0, longestValue - end.length).join("") + end;
}
