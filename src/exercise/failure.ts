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
  return "value" in result ? show(result.value) : `a throw of ${describeError(result.error)}`;
}

export function describeError(error: unknown): string {
  const line = error instanceof Error ? host?.lineIn(error.stack ?? "") : undefined;
  return line ? `${showThrown(error)} (line ${line} of your code)` : showThrown(error);
}

export function labelled(label: string, lines: string[]): string[] {
  return lines.map((line, index) => (index === 0 ? `${label}:` : "").padEnd(10) + line);
}

interface Details {
  after: string[];
  called: string;
  expected: string;
  received: string;
}

export class Mismatch extends Error {
  constructor({ after, called, expected, received }: Details) {
    const lines = [
      ...labelled("after", after),
      ...labelled("called", [called]),
      ...labelled("expected", [expected]),
      ...labelled("received", [received]),
    ];
    super(lines.join("\n"));
  }
}
