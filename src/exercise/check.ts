// What an exercise's checks import as "which-outputs/check". It also runs in the reader's browser,
// so it imports nothing but the formatter.
import { inspect } from "node:util";

export interface Expectation<Value> {
  /** The value has the same contents. */
  toEqual(expected: unknown): void;
  /** The value is the very same one. */
  toBe(expected: Value): void;
  /** The call throws: an instance of `kind`, if that is given. */
  toThrow(kind?: abstract new (...args: never[]) => unknown): void;
}

class Mismatch extends Error {}

/** Runs one check and prints its verdict. Await the result when `body` is asynchronous. */
export function check(title: string, body: () => unknown): void | Promise<void> {
  const pass = (): void => console.log(`✓ ${title}`);
  const fail = (error: unknown): void => {
    const reason = error instanceof Mismatch ? error.message : `threw:    ${showThrown(error)}`;
    console.log(`✗ ${title}\n${reason.replace(/^/gm, "    ")}`);
  };
  try {
    const result = body();
    return result instanceof Promise ? result.then(pass, fail) : pass();
  } catch (error) {
    return fail(error);
  }
}

/** Takes the call as an arrow function, so that a failure can quote it. */
export function expect<Value>(call: () => Value): Expectation<Value> {
  function mismatch(expected: string, received: string): never {
    throw new Mismatch(`called:   ${quote(call)}\nexpected: ${expected}\nreceived: ${received}`);
  }
  function valueOr(expected: string): Value {
    try {
      return call();
    } catch (error) {
      return mismatch(expected, `a throw of ${showThrown(error)}`);
    }
  }
  return {
    toEqual(expected) {
      const value = valueOr(show(expected));
      if (contents(value) !== contents(expected)) mismatch(show(expected), show(value));
    },
    toBe(expected) {
      const value = valueOr(show(expected));
      if (Object.is(value, expected)) return;
      const isLookalike = show(value) === show(expected);
      mismatch(show(expected), `${show(value)}${isLookalike ? ", but not the same one" : ""}`);
    },
    toThrow(kind) {
      const expected = kind ? `a throw of ${kind.name}` : "a throw";
      let value: Value;
      try {
        value = call();
      } catch (error) {
        if (!kind || error instanceof kind) return;
        mismatch(expected, `a throw of ${showThrown(error)}`);
      }
      mismatch(expected, show(value));
    },
  };
}

function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Infinity, compact: true });
}

function showThrown(error: unknown): string {
  return error instanceof Error ? String(error) : show(error);
}

/** Comparing complete printouts means that every difference is one that a failure can show. */
function contents(value: unknown): string {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  return inspect(value, { ...whole, sorted: true, customInspect: false });
}

/** Erased types and line breaks leave gaps in a function's source. */
function quote(call: () => unknown): string {
  const stringOrGap =
    /("(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|`[^`]*`)|,?\s+(?=[)\]])|\s+(?=[,;]|\.\w)|(?<=[([])\s+|(\s+)/g;
  return String(call)
    .replace(/^\(\)\s*=>\s*/, "")
    .replace(stringOrGap, (_, text?: string, gap?: string) => text ?? (gap ? " " : ""));
}
