import type { Effect } from "./effects.ts";
import type { Mention } from "./plan.ts";

/** A primitive, as it would be written, or else the id of a box. */
export type Value = string | number;

export interface Slot {
  name: string;
  value: Value;
  /** Absent from an ordinary variable, property or item. */
  role?:
    /** A `let`, `const` or `class` whose declaration has not run. Its value is "not ready". */
    | "not ready"
    /** A top-level function or class that is still as it was written. */
    | "definition"
    /** An arrow function's `this`, which belongs to the code around it. */
    | "borrowed"
    /** "returns", "throws", "yields", "receives", or a call whose result has yet to be used. */
    | "result"
    /** A callback, a call's scope or another promise, which waits on this promise. */
    | "waiter"
    /** The promise that this call, or the waiter in the row above, will settle. */
    | "settles"
    /** Stands for the items that are left out here. Its value is as in "3 more". */
    | "gap";
  /** As in "not enumerable" or "read-only". */
  note?: string;
}

/** A scope or an object. Its id is its identity, and is the same in every step. */
export interface Box {
  id: number;
  kind: "scope" | "function" | "generator" | "array" | "object" | "promise" | "timer" | "microtask";
  title: string;
  /** Tells it from others with its title, as in "then callback, line 4" or "from then, line 3". */
  origin?: string;
  /** For a scope: which piece of code made it. See `Mention`. */
  site?: number;
  /** For a scope: what made it, and the id of the call that it is part of. */
  scope?: {
    kind: "top" | "call" | "iteration" | "block";
    call?: number;
    /** For a call: which of its function's calls it is, counted from 1. */
    nth?: number;
    /** For a call of a function without a name: the code that it was called by. */
    calledAs?: string;
  };
  /** For a function without a name, or a call of one: what it was written as an argument of. */
  givenTo?: string;
  /** For the same: the line on which the function starts. */
  line?: number;
  /** For a function: the variables that it uses from the scopes that it keeps. */
  uses?: string[];
  slots: Slot[];
  /** How many slots were left out after the last. */
  more?: number;
  /**
   * The scope that a function or generator keeps, or the one around a scope. Everything keeps the
   * module's, so that is given only for a function that shares a `let` or `var` there.
   */
  keeps?: number;
  /** Its prototype, unless that is a built-in one. */
  inherits?: number;
  /** As in "paused on line 6", "pending", "fulfilled", "rejected", "frozen" or "/tea+/g". */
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
  /** The scope of the call itself. */
  own: number;
  /** Absent in an imported block. */
  line?: number;
}

export interface Step {
  /**
   * A line is about to start, or goes on; a call pauses, resumes or ends; an error is thrown; no
   * call is running, but the event loop has more to do ("idle"); or the run is over.
   */
  event: "start" | "continue" | "yield" | "await" | "resume" | "return" | "throw" | "idle" | "end";
  /** A line of the code. The end has none, and an idle step may have none. */
  line?: number;
  /** What happened since the step before, in order. */
  effects?: Effect[];
  /** In full, what is thrown at a "throw", or at the "end" if nothing caught it. */
  error?: string;
  /** Outermost first. To step over a call, go to the next step whose stack is no longer. */
  stack: Call[];
  /** The top-level scope comes first. Pass a step through `visible` before drawing it. */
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
  mentions?: Mention[];
  /** The module's is first, and the others are in the order in which they first ran. */
  lanes: Lane[];
  crossings: Crossing[];
  /** The run went on after the last step. */
  isCut: boolean;
}

export interface Recording extends Trace {
  /** The index of the step that the page shows at first. */
  shown: number;
  /** Prototypes were asked for, so they are drawn from the start. */
  prototypes?: boolean;
  output: string;
}

/** Why code has no recording, and the line of the code that is to blame. */
export interface RecordingError {
  reason: string;
  line?: number;
}

/** A box, or one of its slots. */
export interface Mark {
  box: number;
  slot?: string;
}
