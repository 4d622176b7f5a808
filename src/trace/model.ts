export const mostSteps = 300;

/** A primitive, as it would be written, or else the id of a box. */
export type Value = string | number;

export interface Slot {
  name: string;
  value: Value;
}

/** A scope or an object. Its id is its identity, and is the same in every step. */
export interface Box {
  id: number;
  kind: "scope" | "function" | "generator" | "array" | "object";
  title: string;
  slots: Slot[];
  /** How many slots were left out. */
  more?: number;
  /**
   * The scope that a function or generator keeps, or the one around a scope. Everything keeps the
   * module's, so that is given only for a function that shares a `let` or `var` there.
   */
  keeps?: number;
  /** What it is doing, as in "paused on line 6". */
  state?: string;
  /** The `yield` or `await` at which it waits. */
  at?: string;
}

export interface Step {
  /** A line is about to start, or goes on; a call ends; an error is thrown; or the run is over. */
  event: "start" | "continue" | "return" | "throw" | "end";
  /** A line of the fence. The end has none. */
  line?: number;
  /** The calls in progress, outermost first, each with its innermost scope. */
  stack: { name: string; scope: number }[];
  /** The module's scope comes first. */
  boxes: Box[];
  /** How much of the output has been printed. */
  printed: number;
}

export interface Recording {
  steps: Step[];
  /** The index of the step that the page shows at first. */
  shown: number;
  output: string;
}

/** Why an example has no recording, and the line of the fence that is to blame. */
export interface Refusal {
  reason: string;
  line?: number;
}
