// What an exercise's checks import as "which-outputs/check". It also runs in the reader's browser,
// so this folder imports nothing but the formatter.
import { attempt, describe, Mismatch, quote, type Attempt } from "./failure.ts";
import { host, type CheckResult, type Failure } from "./host.ts";
import { firstFailure, formatResult } from "./results.ts";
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

/** How a known mistake fails a check. Every field must fit, and only `threw` fits a throw. */
interface Symptom {
  /** The failing line gave these contents. */
  got?: unknown;
  /** The failing line threw an instance of this. */
  threw?: abstract new (...args: never[]) => unknown;
  /** A test of what the line gave or threw, which may try the answer further. A throw means no. */
  when?: (got: unknown) => unknown;
}

const results: CheckResult[] = [];
const received = new Map<CheckResult, Attempt>();

/** By a check's position in its file, the function that notes how far that check has got. */
const progress = new Map<number | undefined, (now: string, afterwards?: string) => void>();

// The compile step adds a call to this before each statement of a check, and the last argument of
// `check` and of `expect`. See src/execute/compile/quote-checks.ts.
Object.assign(check, {
  reach: (position: number, now: string, afterwards?: string) =>
    progress.get(position)?.(now, afterwards),
});

/** Runs one check and reports its result. Await it when `body` is asynchronous. */
export function check(title: string, body: () => unknown): void | Promise<void>;
export function check(title: string, body: () => unknown, position?: number): void | Promise<void> {
  if (host?.only?.includes(title) === false) return;
  const result: CheckResult = { title, state: "running", lines: [], causes: [] };
  const earlier: string[] = [];

  /** Takes a statement as it reads while it runs, and once it has. */
  function reach(now: string, afterwards = now): void {
    result.lines = [...earlier, now];
    earlier.push(afterwards);
    host?.report(results);
  }
  function finish(failure?: Failure): void {
    result.state = failure ? "failed" : "passed";
    if (failure) result.failure = failure;
    else result.lines = [];
    if (host) host.report(results);
    else console.log(formatResult(result));
  }
  function fail(error: unknown): void {
    const mismatch = error instanceof Mismatch ? error : undefined;
    const got = mismatch?.got ?? { error };
    received.set(result, got);
    // An `expect` that is a statement of the check itself has been quoted already.
    const more = mismatch?.lines ?? [];
    if (!result.lines.at(-1)?.endsWith(more.join("\n"))) result.lines.push(...more);
    const text = mismatch?.received ?? describe(got);
    finish({ expected: mismatch?.expected, received: text, threw: "error" in got });
  }

  results.push(result);
  host?.report(results);
  progress.set(position, reach);
  const ran = attempt(body);
  if ("error" in ran) return fail(ran.error);
  return ran.value instanceof Promise ? ran.value.then(() => finish(), fail) : finish();
}

/** Takes the call as an arrow function, so that a failure can quote it. */
export function expect<Value>(call: () => Value): Expectation<Value>;
export function expect<Value>(call: () => Value, source = quote(call)): Expectation<Value> {
  function mismatch(expected: string, got: Attempt, text?: string): never {
    throw new Mismatch([`${source};`], expected, got, text);
  }

  return {
    toEqual(expected) {
      const got = attempt(call);
      if ("value" in got && hasContents(got.value, expected)) return;
      mismatch(show(expected), got);
    },
    toBe(expected) {
      const got = attempt(call);
      if ("value" in got && Object.is(got.value, expected)) return;
      const [wanted, text] = [show(expected), describe(got)];
      mismatch(wanted, got, text === wanted ? `${text}, but not the same one` : text);
    },
    toThrow(kind) {
      const got = attempt(call);
      if ("error" in got && (!kind || got.error instanceof kind)) return;
      mismatch(kind ? `a throw of ${kind.name}` : "a throw", got);
    },
  };
}

/**
 * Names the `<Cause>` to show when the check above is the first to fail, and fails with this
 * symptom. The first cause that fits is taken. Await it when `when` is asynchronous.
 */
export function cause(name: string, symptom: Symptom = {}): void | Promise<void> {
  if (host?.only) return;
  const result = results.at(-1);
  if (!result || result.state === "running") {
    throw new TypeError(`cause("${name}") must follow a check. Await the check if it is async.`);
  }
  result.causes.push(name);
  host?.report(results);

  const { failure } = result;
  const got = received.get(result);
  if (!failure || !got || failure.cause || result !== firstFailure(results)) return;
  function conclude(isMatch: unknown): void {
    if (isMatch && failure) failure.cause ??= name;
    host?.report(results);
  }
  const tried = attempt(() => matches(symptom, got));
  if ("error" in tried) return;
  return tried.value instanceof Promise
    ? tried.value.then(conclude, () => {})
    : conclude(tried.value);
}

function matches(symptom: Symptom, got: Attempt): unknown {
  const { threw, when } = symptom;
  if ("error" in got) {
    if (!threw || !(got.error instanceof threw)) return false;
    return !when || when(got.error);
  }
  if (threw || ("got" in symptom && !hasContents(got.value, symptom.got))) return false;
  return !when || when(got.value);
}
