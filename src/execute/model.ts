import type {
  Chapter,
  Example,
  Exercise,
  Fence,
  Options,
  Position,
  Problem,
  Twin,
} from "../chapter/model.ts";
import type { CheckResult } from "../exercise/host.ts";
import type { Recording, RecordingError } from "../trace/model.ts";

export const limits = { seconds: 10, memoryMegabytes: 512, outputMegabytes: 1 };

/** Once a check has failed, the verdict is known, and a later check that hangs gets only this long. */
export const secondsAfterFailure = 2;

export function isPastFailure(checks: CheckResult[] = []): boolean {
  return checks.slice(0, -1).some(({ state }) => state === "failed");
}

/** A fence with its imports resolved. Modules may import each other in a cycle. */
export interface Module {
  fence: Fence;
  name: string;
  /** The blocks that it imports, by specifier. */
  imports: Map<string, Module>;
  /** Every other specifier: files, packages and Node's own modules. */
  external: string[];
  /** Set on an exercise's checks: the name of that exercise. */
  checksOf?: string;
  /** Imports that could not be resolved. */
  problems: Problem[];
}

/** A compiler error. Its positions are within the fence's code. */
export interface Diagnostic extends Position {
  code: number;
  message: string;
  end: Position;
}

/** A name in a fence's code, by its offsets, and its type there, as in "count: number". */
export interface NameType {
  start: number;
  end: number;
  text: string;
}

export interface Thrown {
  kind: "threw";
  /** Absent when the value is no Error. */
  name?: string;
  /** As in "TypeError: …". */
  text: string;
  /** Node's own code for the error, as in "ERR_ACCESS_DENIED". */
  code?: string;
  /** It was a rejection that nothing handled. */
  rejected: boolean;
}

export type Ending =
  | { kind: "finished" }
  | Thrown
  | { kind: "exited"; status: number }
  | { kind: "timed-out"; seconds: number; busy: boolean; importing?: "certainly" | "perhaps" }
  | { kind: "unsettled" | "read-input" | "out-of-memory" | "too-much-output" }
  | { kind: "crashed"; reason: string };

/** What checking and running a module produced. `Task.judge` compares it with what was expected. */
export interface Outcome {
  output: string;
  ending: Ending;
  /** Where in the fence's code it threw or got stuck, if that is known. */
  position?: Position;
  diagnostics: Diagnostic[];
  /** Present when it is an exercise's checks. */
  checks?: CheckResult[];
  /** It, or a block that it imports, has syntax that Node cannot run by erasing the types. */
  needsCompiler: boolean;
  /** The type of each name in it. Present in this book's own chapters. */
  types?: NameType[];
  /** Present when it asked for `trace` or `timeline`, and ran to its end or threw. */
  trace?: Recording | RecordingError;
}

/** The files outside the chapters that a cached outcome depends on. */
export interface Dependencies {
  /** Files whose contents matter, or whose absence does. */
  files: string[];
  /** The paths that module resolution tried. A file that appears at one changes the result. */
  lookups: string[];
}

export interface Task {
  module: Module;
  options: Options;
  /** Type check it, but do not run it. */
  checkOnly?: boolean;
  /** The imported module in whose code an error's position is wanted. */
  errorModule?: Module;
  /** Says what is wrong with an outcome. Only an outcome with nothing wrong is cached. */
  judge: (outcome: Outcome) => Problem[];
}

export interface ExampleResult {
  example: Example;
  module: Module;
  status: "passed" | "failed" | "skipped";
  /** Absent when it was not even checked. With `no-run`, it holds only the diagnostics. */
  outcome?: Outcome;
  cached: boolean;
}

export interface ExerciseResult {
  exercise: Exercise;
  /** The checks, linked to the starter. */
  module: Module;
}

export interface ChapterResult {
  chapter: Chapter;
  examples: ExampleResult[];
  exercises: ExerciseResult[];
  twins: { twin: Twin; outcome?: Outcome }[];
  /** The types in each example, and in each part of an exercise. */
  types: Map<Fence, NameType[] | undefined>;
  /** In file order. */
  problems: Problem[];
}

export interface Settings {
  /** The folder that the caller works in. It decides where the project and its cache are. */
  cwd: string;
  cache?: boolean;
  /** Lets examples use the environment, all files, the network and processes. */
  trust?: boolean;
  /** Chapters that have been read already, in case one is imported from. */
  importable?: Chapter[];
  onProgress?: (done: number, total: number) => void;
}

/** The process that runs examples never came up, so the failure is no example's. */
export class StartError extends Error {
  constructor(runtime: string, reason: string) {
    super(
      `Examples cannot be run, because ${runtime} did not start: ${reason}\n` +
        "Check that it runs on this machine, and that the limits on processes and memory leave room for it.",
    );
  }
}
