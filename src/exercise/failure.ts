import { host } from "./host.ts";
import { show, showThrown } from "./values.ts";

export type Attempt<Value = unknown> = { value: Value } | { error: unknown };

export function attempt<Value>(call: () => Value): Attempt<Value> {
  try {
    return { value: call() };
  } catch (error) {
    return { error };
  }
}

export function describe(result: Attempt): string {
  if ("value" in result) return show(result.value);
  const { error } = result;
  const line = error instanceof Error ? host?.lineIn(error.stack ?? "") : undefined;
  return `a throw of ${showThrown(error)}${line ? ` (line ${line} of your code)` : ""}`;
}

/** Thrown to end a check. The last of `lines` gave `got`. */
export class Mismatch extends Error {
  readonly lines: string[];
  readonly expected: string;
  readonly got: Attempt;
  readonly received: string;

  constructor(lines: string[], expected: string, got: Attempt, received = describe(got)) {
    super([...lines, `expected: ${expected}`, `received: ${received}`].join("\n"));
    this.lines = lines;
    this.expected = expected;
    this.got = got;
    this.received = received;
  }
}

/**
 * An expression that does what calling `callback` with `args` does. The compile step gives an arrow
 * function its body as a `template`, with a parameter's index wherever that parameter is used.
 */
export function quote(callback: (...args: never[]) => unknown, args: string[] = []): string {
  const { template } = callback as { template?: (string | number)[] };
  if (!template) return `(${callback})(${args.join(", ")})`;
  return template.map((part) => (typeof part === "number" ? args[part] : part)).join("");
}
