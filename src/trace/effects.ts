// What the program did between two steps. The stepper's sentences are made from these.
import type { Expression, Stop, Variable } from "./plan.ts";

/** A value at one moment. Its box need not be in the picture. */
export interface Shown {
  /** In a few characters, as in `"tea"` or `{a: 1}`. */
  text: string;
  type:
    | "undefined"
    | "null"
    | "boolean"
    | "number"
    | "bigint"
    | "string"
    | "symbol"
    | "object"
    | "function"
    | "promise";
  box?: number;
  /** For a function without a name: where it is written. */
  line?: number;
  /** For a promise: what made it. */
  maker?: {
    /** As in "then", "new Promise" or an async function's name. */
    name: string;
    line?: number;
    /** For an async function: its call, with the arguments. */
    call?: string;
    /** For `new Promise`: the call around it. */
    within?: string;
    /** A combinator made it of a plain value, and `name` is that value. */
    isWrapper?: boolean;
  };
}

export type Settlement = "fulfilled" | "rejected";

/** A variable, a property or an item has another value. `from` or `to` is absent if it came or went. */
export interface Change {
  kind: "change";
  box: number;
  slot: string;
  from?: Shown;
  to?: Shown;
}

/** A name was looked up. */
export interface NameRead {
  kind: "name";
  name: string;
  /** The scope that has it. */
  box?: number;
  value?: Shown;
  declared?: Pick<Variable, "kind" | "line" | "isInLoop" | "isRepeated">;
  /** It belongs to code around the running function. */
  isOuter?: boolean;
  /** Its declaration has not been reached. */
  isEarly?: boolean;
  /** It is a `var`, and is read after the block or the loop that declares it. */
  hasLeaked?: boolean;
}

/** A property was looked up, to be read or to be assigned to. */
export interface PropertyRead {
  kind: "property";
  /** The code for the object, and the object. */
  code: string;
  object: Shown;
  key: string;
  /** The object and the program's own prototypes, as far as the search went. A primitive has none. */
  path: number[];
  found: "own" | "inherited" | "built in" | "nowhere";
  /** Absent for an accessor. */
  value?: Shown;
  /** It is an accessor with a setter and no getter. */
  lacksGetter?: boolean;
}

/** A call has begun. */
export interface CallStart {
  kind: "call";
  /** How it was called, which decides its `this`. Absent if the recorder cannot tell. */
  how?:
    | "plain"
    | "dot"
    | "new"
    | "super"
    | "call"
    | "apply"
    | "bind"
    | "getter"
    | "setter"
    | "callback"
    | "conversion"
    | "initialiser"
    | "inherited constructor";
  /** The code before the dot, the built-in function that calls back, or the operator that converts. */
  by?: string;
  /** How many arguments it was given, if that is known. For a callback, how many the function that calls it was. */
  argumentCount?: number;
  /** Its `this`, if it uses that and that is ready. */
  self?: Shown;
  /** For a bound function: what has tried to give it another `this`. Only `new` can. */
  rebinder?: "bind" | "call" | "apply" | "new";
  /** For a parent's constructor: the fields that the subclass sets when this call has returned. */
  laterFields?: string[];
  /** `defaultText` is as in `Variable`. */
  parameters?: [name: string, value: Shown, defaultText?: string][];
  /** The code for the function, as in "order.describe". */
  callee?: string;
  /** The call is a statement of its own, so nothing uses its result. */
  isDropped?: boolean;
  /** It is a class's constructor. */
  isConstructor?: boolean;
  /** Its caller is at the head of a `for…of`. */
  isForLoop?: boolean;
  isArrow?: boolean;
  isAsync?: boolean;
}

/** An expression has come to a value. */
export interface Result extends Pick<Expression, "code" | "operator" | "use"> {
  kind: "result";
  value: Shown;
  /** Both of a binary operator's, the left one of `||`, `&&` or `??`, or that of a "unary +" or "unary -". */
  operands?: Shown[];
  /** For an assignment: the code for what it assigns to. */
  target?: string;
  /** For a call of a built-in method: its owner and its name, as in "Array.sort". */
  builtIn?: string;
  /** One of the program's functions returned it. */
  isReturned?: boolean;
  /** For an assignment: its target had this value already, or is a setter. */
  isUnchanged?: boolean;
  isAccessor?: boolean;
}

/** Why an operation cannot be done. It throws, unless it is an assignment in sloppy code. */
export interface Obstacle {
  kind: "obstacle";
  reason:
    | "not ready"
    | "undeclared"
    | "constant"
    | "own name"
    | "no object"
    | "not callable"
    | "frozen"
    | "read-only"
    | "no setter"
    | "primitive"
    | "not extensible";
  /** The code for the variable, the object or the value that is to blame. */
  code: string;
  value?: Shown;
  key?: string;
  box?: number;
  declaredOn?: number;
}

/** Something has been set to run later: a timer, a microtask, or a promise's waiter. */
export interface Wait {
  kind: "wait";
  /** As in "setTimeout", "then", "await" or "Promise.all". */
  method: string;
  delay?: number;
  /** For a timer: how long into the run it is due, by the delays alone. */
  due?: number;
  promise?: Shown;
  state?: "pending" | Settlement;
  /** A `then` or a `catch` was given no function. */
  isBare?: boolean;
  /** A `then` was given two. */
  isPair?: boolean;
  /** The timer's or the microtask's box. */
  box?: number;
}

/** A promise has been settled, or told to follow another. If that came too late, it is "ignored". */
export interface Resolution {
  kind: "resolution";
  promise: Shown;
  state: Settlement | "following" | "ignored";
  value: Shown;
  /** How many waiters that put in the microtask queue. */
  woken: number;
  /** The first of those: as in "then", with its line, or "await", with the name of the call that waits. */
  first?: { method: string; line?: number; name?: string };
}

/** The event loop has taken a timer or a microtask. */
export interface Task extends Pick<Wait, "method" | "delay" | "due" | "promise"> {
  kind: "task";
  state?: Settlement;
  /** It has no callback for the way that its promise settled. */
  isSkipped?: boolean;
}

export type Effect = (
  | Change
  | NameRead
  | PropertyRead
  | CallStart
  | Result
  | Obstacle
  | Wait
  | Resolution
  | Task
  /** What a call returns or yields, or what it receives as it resumes. */
  | { kind: "outcome"; value: Shown }
  /** Something that involves no value. */
  | {
      kind: "notice";
      of:
        | "script end"
        | "finished generator"
        | "closed generator"
        | "closed by loop"
        | "code asks"
        | "loop asks"
        | "yield* asks"
        | "finally"
        | "no callback"
        | "nothing to clear"
        | "no return"
        | NonNullable<Stop["surprise"]>;
    }
  | { kind: "cancel"; delay: number }
) & {
  /** Where it happened. For a task or a cancelled timer, where that was set up. */
  line?: number;
};
