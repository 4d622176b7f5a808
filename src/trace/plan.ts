// What the recorder is told about a program before it runs, and what it reports afterwards.
import type { Refusal, Step } from "./model.ts";

/** The recorder's global, and the start of every name that is added to a script. */
export const hook = "$wo$";

/** A variable of a counting loop that is 1 until its first turn has begun. */
export const beforeTurns = `${hook}first`;

/** Added code is bracketed, so that it can be told from the author's. */
export const added = (code: string): string => `/*${hook}<*/${code}/*${hook}>*/`;
/** The source of an arrow function ends before its last closing bracket. */
export const additions = /\/\*\$wo\$<\*\/.*?(\/\*\$wo\$>\*\/|$)/g;

/** Offsets in a script as it was before anything was added. */
export interface Span {
  start: number;
  end: number;
}

export interface Variable {
  name: string;
  /** The offset at which a `let`, `const` or class has its value. */
  ready?: number;
  /** A function declaration, class or import, as opposed to something the run works out. */
  isDefinition?: boolean;
}

/** A piece of code that makes a scope each time it runs. */
export interface Site extends Span {
  url: string;
  /**
   * A "body" is the block of a counting loop, and is drawn as part of the turn. An "outer" block
   * has its marker one scope further out than its variables.
   */
  kind: "module" | "call" | "turn" | "body" | "block" | "outer";
  variables: Variable[];
  /** A function in short, as in "(n) => n + amount". */
  label?: string;
  /** Whether `this` is mentioned, and if so whether by an arrow function within. */
  self?: "used" | "kept";
  /** A function that mentions one of the module's variables that can be assigned to. */
  sharesModule?: boolean;
}

export interface MarkedScript {
  text: string;
  /** The line of the fence for each line of the script, or 0 for the compiler's own. */
  lines: number[];
  /** Each `yield` and `await`, inner ones first. */
  waits: (Span & { code: string })[];
  /** V8 may give a class or a function expression a scope that holds only its own name. */
  ownNames: string[];
}

export interface Plan {
  scripts: Record<string, MarkedScript>;
  /** A scope's marker variable is named after its site's index. */
  sites: Site[];
}

/** In these steps, `printed` counts bytes, and values are not yet abbreviated. */
export type Observed = { steps: Step[] } | Refusal;
