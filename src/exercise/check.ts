// What an exercise's checks import as "which-outputs/check". It also runs in the reader's browser,
// so this folder imports nothing but the formatter.
import { attempt, describe, describeError, labelled, Mismatch } from "./failure.ts";
import { host } from "./host.ts";
import { linesBefore, quote } from "./quote.ts";
import { hasContents, show } from "./values.ts";

export { compareWithModel } from "./compare.ts";

export interface Expectation<Value> {
  /** The value has the same contents. */
  toEqual(expected: unknown): void;
  /** The value is the very same one. */
  toBe(expected: Value): void;
  /** The call throws: an instance of `kind`, if that is given. */
  toThrow(kind?: abstract new (...args: never[]) => unknown): void;
}

/** The latest check to start, and what it has given to `expect` so far. */
let current: { body: () => unknown; calls: (() => unknown)[] } | undefined;

/** Runs one check and prints its verdict. Await the result when `body` is asynchronous. */
export function check(title: string, body: () => unknown): void | Promise<void> {
  function pass(): void {
    console.log(`✓ ${title}`);
    host?.running(undefined);
  }
  function fail(error: unknown): void {
    const reason =
      error instanceof Mismatch ? error.message : labelled("threw", [describeError(error)]).join();
    console.log(`✗ ${title}\n${reason.replace(/^/gm, "    ")}`);
    host?.running(undefined);
  }

  if (host?.skips?.(title)) return;
  current = { body, calls: [] };
  host?.running(title);
  const result = attempt(body);
  if ("error" in result) return fail(result.error);
  return result.value instanceof Promise ? result.value.then(pass, fail) : pass();
}

/** Takes the call as an arrow function, so that a failure can quote it. */
export function expect<Value>(call: () => Value): Expectation<Value> {
  const within = current;
  const position = within?.calls.length;
  within?.calls.push(call);
  function mismatch(expected: string, received: string): never {
    const after = within ? linesBefore(within.body, call, within.calls.slice(0, position)) : [];
    throw new Mismatch({ after, called: quote(call), expected, received });
  }

  return {
    toEqual(expected) {
      const result = attempt(call);
      if ("value" in result && hasContents(result.value, expected)) return;
      mismatch(show(expected), describe(result));
    },
    toBe(expected) {
      const result = attempt(call);
      if ("value" in result && Object.is(result.value, expected)) return;
      const [wanted, received] = [show(expected), describe(result)];
      mismatch(wanted, received === wanted ? `${received}, but not the same one` : received);
    },
    toThrow(kind) {
      const result = attempt(call);
      if ("error" in result && (!kind || result.error instanceof kind)) return;
      mismatch(kind ? `a throw of ${kind.name}` : "a throw", describe(result));
    },
  };
}
