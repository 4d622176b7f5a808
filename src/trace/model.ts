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
  /** Its prototype, if prototypes were asked for and this one is the program's own. */
  inherits?: number;
  /** What it is doing, as in "paused on line 6". */
  state?: string;
  /** The `yield` or `await` at which it waits. */
  at?: string;
}

/** A call in progress. */
export interface Call {
  /** The same in every step of one call, even after a `yield` or an `await`. */
  id: number;
  name: string;
  /** Its innermost scope. The outer calls of a very deep stack have no boxes. */
  scope: number;
  /** Absent in an imported block. */
  line?: number;
}

export interface Step {
  /**
   * A line is about to start, or goes on; a call pauses, resumes or ends; an error is thrown; or
   * the run is over.
   */
  event: "start" | "continue" | "yield" | "await" | "resume" | "return" | "throw" | "end";
  /** A line of the code. The end has none. */
  line?: number;
  /** Outermost first. To step over a call, go to the next step whose stack is no longer. */
  stack: Call[];
  /** The module's scope comes first. */
  boxes: Box[];
  /** How much of the output has been printed. */
  printed: number;
  /** The index of the lane that is running. The end has none. */
  lane?: number;
  /** The program's code that is in the microtask queue, in the order in which it will run. */
  microtasks: string[];
  /** The timers that have yet to fire, soonest first. */
  timers: string[];
}

/**
 * Something that takes turns to run. Each generator and each async call has a lane, and so has each
 * function that the event loop calls. Any other call runs in its caller's lane.
 */
export interface Lane {
  kind: "module" | "event loop" | "generator" | "async" | "callback";
  name: string;
}

/** Control passes from one lane to another. */
export interface Crossing {
  /** The index of the first step after it. In a run that was cut, that may be past the last. */
  step: number;
  /** Indexes of lanes. */
  from: number;
  to: number;
  /** The first four hand control over, and the others hand it back. */
  kind: "call" | "resume" | "microtask" | "timer" | "yield" | "await" | "return" | "throw";
  /** As in "next(5)", "yield 8", "await" or "timer, 10 ms". */
  label: string;
}

/** What the recorder saw. */
export interface Trace {
  steps: Step[];
  /** The module's is first, and the others are in the order in which they first ran. */
  lanes: Lane[];
  crossings: Crossing[];
  /** The run went on after the last step. */
  isCut: boolean;
}

export interface Recording extends Trace {
  /** The index of the step that the page shows at first. */
  shown: number;
  output: string;
}

/** Why code has no recording, and the line of the code that is to blame. */
export interface RecordingError {
  reason: string;
  line?: number;
}
