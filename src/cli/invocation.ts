/** A parsed command line, as each command receives it. */
export interface Invocation {
  operands: string[];
  flags: Set<string>;
  cwd: string;
}

/** A mistake in the command line (exit status 2), as opposed to a problem in the input (1). */
export class UsageError extends Error {}
