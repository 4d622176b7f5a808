import type { Ending } from "../../execute/model.ts";
import type { CheckResult } from "../../exercise/host.ts";
import type { RecordingError, Trace } from "../../trace/model.ts";
import type { Plan } from "../../trace/plan.ts";

/** The global through which rewritten scripts reach the sandbox. */
export const hooksName = "__playground";

/** The global in which the recorder's script waits for the sandbox's to take it. */
export const recorderName = "__recorder";

/** The part of "node:util" that exists in the browser. */
export const utilExports = ["inspect", "format", "formatWithOptions", "stripVTControlCharacters"];

/** Code that the playground adds to a script is bracketed, so that a function's source can hide it. */
export function addition(code: string): string {
  return `/*added{*/${code}/*}added*/`;
}

/** An arrow function's source stops at its last token, and so may lack the closing bracket. */
export function withoutAdditions(source: string): string {
  return source.replace(/\/\*added\{\*\/.*?(\/\*\}added\*\/|$)/g, "");
}

export interface Script {
  path: string;
  /** Its text, with a gap wherever the address of an imported script belongs. */
  parts: (string | { path: string })[];
  /** The code's line for each line of the script, when they differ. */
  lines?: (number | undefined)[];
  /** Only the playground's own JavaScript can be a classic script. */
  sourceType: "script" | "module";
}

/** The line of the code that a line of its script comes from, if any does. */
export function lineInCode(line: number, lines: Script["lines"]): number | undefined {
  return lines ? lines[line - 1] : line;
}

export interface Program {
  /** The entry is last, and each script comes after those that it imports. */
  scripts: Script[];
  /** The script that is in the editor. */
  edited: string;
  /** Present if the run is to be recorded. */
  recording?: RecordingOptions;
}

export interface RecordingOptions {
  plan: Plan;
  maxSteps: number;
  /** The titles of an exercise's checks to run, if not all of them. */
  checks?: string[];
}

export interface Ended {
  ending: Ending | { kind: "stopped" };
  /** Where in the editor it threw, if that is known. */
  line?: number;
  checks?: CheckResult[];
  /** A step's `printed` counts prints here, and not yet characters. */
  recorded?: { trace: Trace | RecordingError; printLengths: number[] };
}

export type Message =
  | "started"
  | { printed: string }
  /** Output that waits for the state of a promise. It is shown only if the run ends meanwhile. */
  | { held: string }
  /** The oldest held output is no longer needed. */
  | "released"
  /** How far an exercise's checks have got. */
  | { progress: CheckResult[] }
  | Ended;
