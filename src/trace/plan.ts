// What the rewriting half tells the runtime about a program. It is plain data, and can be posted.

/** The runtime's global, and the start of every name that is added to a script. */
export const hook = "$wo$";

/** Added code is bracketed, so that it can be told from the author's, and taken out again. */
export function added(code: string, inPlaceOf = ""): string {
  return `/*${hook}<*/${code}/*${hook}>${inPlaceOf}*/`;
}

/** The source of a function or class ends with this, and then the index of its site. */
export const signature = `/*${hook}#`;

export interface Variable {
  name: string;
  /** Absent for `this`, and for a name that only its own function or class can see. */
  kind?: "var" | "let" | "const" | "function" | "class" | "import" | "parameter";
  /** Where it is declared, as an offset in the script and as a line. */
  start?: number;
  line?: number;
  /** A parameter's default value as the stepper writes it, or "…" if it is not a literal. */
  defaultText?: string;
  /** It is a `var` that is declared in a loop, and so is shared by every turn. */
  isInLoop?: boolean;
  /** It is a parameter with a `var` of its name. That is the one drawn, but functions in defaults see the other. */
  isRedeclared?: boolean;
  /** It is the name of a function expression, seen from inside. */
  isOwnName?: boolean;
  /** It is a function that is also declared further up. */
  isRepeated?: boolean;
  /** For a `var` that is declared in a block or a loop: the offset at which that ends. */
  blockEnd?: number;
  /** The id of the site in whose box it is drawn. */
  site?: number;
  /** It is an arrow function's `this`, which is only there to be shown. */
  isBorrowed?: boolean;
  /** An inner function mentions it, so it outlives its call. */
  isKept?: boolean;
}

/** A piece of code that makes a scope each time it runs, or a class. */
export interface Site {
  /** A "body" is the block of a counting loop, and is drawn as part of the turn. */
  kind: "module" | "call" | "class" | "iteration" | "body" | "block";
  variables: Variable[];
  /** Its index in the plan, and its offset in its script. */
  id?: number;
  start?: number;
  /** It is in the script that is stepped through. Only that one's lines have numbers. */
  isStepped?: boolean;
  line?: number;
  /** The compiler wrote it, so its calls are not shown. */
  isHidden?: boolean;
  /** A function's name, if the source gives it away. */
  name?: string;
  /** A function in short, as in "(n) => n + amount". */
  label?: string;
  /** What a function without a name is written as an argument of, as in "then". */
  givenTo?: string;
  /** For a constructor: the id of its class's site. */
  classSite?: number;
  /** For a class: the public fields that it gives each instance. */
  fields?: string[];
  /** The variables from outside it that a function mentions. */
  uses?: string[];
  isArrow?: boolean;
  isAsync?: boolean;
  isGenerator?: boolean;
  /** It mentions one of the module's variables that can be assigned to. */
  sharesModule?: boolean;
}

/** A point at which the code reports how far it has got. */
export interface Stop {
  /** Absent outside the script that is stepped through. */
  line?: number;
  /** The text of a `yield` or an `await`, or of what a `for await` or `yield*` reads. */
  code?: string;
  /** It is in the head of a `for…of`, so a generator that runs now is held by the loop. */
  isLoopHead?: boolean;
  /** What a reader may not expect here. */
  surprise?: "bare return" | "fall through" | "catch start" | "finally start" | "finally return";
  /** It comes just before the call that ends at this offset. */
  callEnd?: number;
}

/** A name or some other value, then properties and calls, as in `order.items[0].describe()`. */
export interface Chain {
  /** The text and the offset of what comes before the links. */
  code: string;
  start: number;
  /** If that is a name: its index for the expression's reader, which a global lacks. */
  name?: { index?: number; variable?: Variable; isOuter: boolean };
  links: Link[];
}

export interface Link {
  kind: "property" | "call" | "new";
  /** The text of the chain up to here, and the offset at which that ends. */
  code: string;
  end: number;
  isOptional?: boolean;
  /** A property's key, if it can be worked out without running anything. */
  key?: Term;
  /** Those of a call's arguments that could be functions. */
  given?: Chain[];
  /** How many arguments a call is given, unless one is spread. */
  argumentCount?: number;
  /** The arguments may make calls of their own, so this one begins only after its stop. */
  followsStop?: boolean;
}

export type Term = Chain | { literal: string | number } | { left: Term; sign: number; right: Term };

/** An expression that reports its start and its value. */
export interface Expression {
  code: string;
  line?: number;
  /** What it reads, calls or assigns to. */
  chain?: Chain;
  operator?: string;
  isAssignment?: boolean;
  /** Its value is dropped, or decides a branch or a loop. */
  use?: "statement" | "if" | "if else" | "?" | "loop" | "switch";
}

/** A variable's name in the code, and the `site` of the scopes that hold that variable. */
export type Mention = [line: number, column: number, name: string, site: number];

export interface Plan {
  sites: Site[];
  stops: Stop[];
  expressions: Expression[];
  mentions: Mention[];
  isClassic: boolean;
}
