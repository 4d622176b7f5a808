/** What a sandbox offers the checks, as a global under `Symbol.for("which-outputs/check")`. */
export interface CheckHost {
  /** Names the check in progress, or none, so that a run which never ends can be explained. */
  running(title: string | undefined): void;
  /** The innermost line of the answer that a stack trace passes through. */
  lineIn(stack: string): number | undefined;
  /** A reader who steps through an answer follows one check, and the others are left out. */
  skips?(title: string): boolean;
  /** Does work that such a reader should not have to step through. */
  unrecorded?<Result>(work: () => Result): Result;
}

/** Absent under plain `node`. */
export const host = Reflect.get(globalThis, Symbol.for("which-outputs/check")) as
  CheckHost | undefined;
