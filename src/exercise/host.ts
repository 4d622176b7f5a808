export interface Failure {
  /** Absent when the check threw outside any `expect`. */
  expected?: string;
  received: string;
  /** What was received is a throw. */
  threw: boolean;
  /** The name of the known mistake that behaves like this. Only the first failure has one. */
  cause?: string;
}

export interface CheckResult {
  title: string;
  /** A check is left "running" when the run ends inside it. */
  state: "running" | "passed" | "failed";
  /** The check's statements, as a learner could run them, up to the one that failed or is running. */
  lines: string[];
  failure?: Failure;
  /** The names of the causes that are declared for it. */
  causes: string[];
}

/** What a sandbox offers an exercise's checks, as a global under `Symbol.for("which-outputs/check")`. */
export interface CheckHost {
  /** Gets the results after every change, so that a run which never ends can still be explained. */
  report(results: CheckResult[]): void;
  /** The innermost line of the answer that a stack trace passes through. */
  lineIn(stack: string): number | undefined;
  /** The titles of the checks that a reader is stepping through. No others run, and no diagnosis. */
  only?: string[];
  /** Does work that such a reader should not have to step through. */
  unrecorded?<Result>(work: () => Result): Result;
}

/** Absent outside an exercise, as under plain `node`. The checks then print their results. */
export const host = Reflect.get(globalThis, Symbol.for("which-outputs/check")) as
  CheckHost | undefined;
