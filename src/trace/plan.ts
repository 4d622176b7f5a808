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
  isParameter?: boolean;
  /** A function declaration, class or import, as opposed to something the run works out. */
  isDefinition?: boolean;
  /** It is declared with `let` or `var`. */
  canChange?: boolean;
  /** An inner function mentions it, so it outlives its call. */
  isKept?: boolean;
}

/** A piece of code that makes a scope each time it runs, or a class. */
export interface Site {
  /** A "body" is the block of a counting loop, and is drawn as part of the turn. */
  kind: "module" | "call" | "class" | "turn" | "body" | "block";
  variables: Variable[];
  /** It is in the script that is stepped through. Only that one's lines have numbers. */
  isStepped?: boolean;
  line?: number;
  /** The compiler wrote it, so its calls are not shown. */
  isHidden?: boolean;
  /** A function's name, if the source gives it away. */
  name?: string;
  /** A function in short, as in "(n) => n + amount". */
  label?: string;
  isAsync?: boolean;
  isGenerator?: boolean;
  /** It mentions one of the module's variables that can be assigned to. */
  sharesModule?: boolean;
}

/** A place at which the code reports how far it has got. */
export interface Stop {
  /** Absent outside the script that is stepped through. */
  line?: number;
  /** The text of a `yield` or an `await`, or of what a `for await` or `yield*` reads. */
  code?: string;
  /** It is in the head of a `for…of`, so a generator that runs now is held by the loop. */
  isLoopHead?: boolean;
}

export interface Plan {
  sites: Site[];
  stops: Stop[];
}
