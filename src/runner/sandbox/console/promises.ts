import { inspect } from "./formatter.ts";
import { intercept } from "../worker/intercept.ts";

export type State = [kind: "pending" | "fulfilled" | "rejected", result?: unknown];

// Taken now, before the sandbox or the reader's code replaces them.
const NativePromise = Promise;
const { then } = Promise.prototype;
const { queueMicrotask } = globalThis;

const settled = new WeakMap<object, State>();
/** What was given to Promise.resolve. If that is a thenable, the promise may not have settled. */
const resolvedWith = new WeakMap<object, unknown>();
/** Those for which the program has a handler. The engine's own record counts ours too. */
const handled = new WeakSet<object>();
/** For each promise that `ask` has derived, the one that it asked about. */
const askedAbout = new WeakMap<object, object>();
let isOnlyLooking = false;

/** Tracks how the program uses promises. It adds no reaction, so the order of microtasks is kept. */
export function watchPromises(): void {
  intercept(Promise.prototype, "then", (proceed, promise: object) => {
    const derived = proceed();
    handled.add(promise);
    return derived;
  });
  // `await` does not call `then`. All that can be seen of it is that it reads this property.
  Object.defineProperty(Promise.prototype, "constructor", {
    get(this: object) {
      if (!isOnlyLooking) handled.add(this);
      return NativePromise;
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, "constructor", { value, writable: true, configurable: true });
    },
  });
  intercept(Promise, "resolve", (proceed, _, [value]) => {
    const promise = onlyLooking(proceed) as object;
    if (promise !== value) resolvedWith.set(promise, value);
    return promise;
  });
  intercept(Promise, "reject", (proceed, _, [reason]) => {
    const promise = proceed() as object;
    settled.set(promise, ["rejected", reason]);
    return promise;
  });
}

/** The state of a promise, if it can be told without asking. */
export function knownState(promise: object): State | undefined {
  const value = resolvedWith.get(promise);
  if (resolvedWith.has(promise) && !mayBeThenable(value)) return ["fulfilled", value];
  return settled.get(promise);
}

/**
 * Finds the state that a promise has now, and answers a microtask later. A settled promise queues a
 * reaction at once, ahead of the answer. One that settles any later can only queue it behind.
 */
export function ask(promise: Promise<unknown>, answer: (state: State) => void): void {
  const derived = react(
    promise,
    (value) => void settled.set(promise, ["fulfilled", value]),
    (reason) => {
      settled.set(promise, ["rejected", reason]);
      // Asking has made the engine think it handled, so the derived promise reports it instead.
      throw reason;
    },
  );
  askedAbout.set(derived, promise);
  queueMicrotask(() => answer(settled.get(promise) ?? ["pending"]));
}

/** Whether an unhandled rejection comes only of asking about a promise that the program handles. */
export function isFalseAlarm(rejected: object): boolean {
  const original = askedAbout.get(rejected);
  return original !== undefined && handled.has(original);
}

/** A `then` that the program cannot notice: not even a subclass's constructor is called. */
function react(promise: Promise<unknown>, ...reactions: ((result: unknown) => void)[]): object {
  const hidden = { value: NativePromise, configurable: true };
  const isHidden =
    !Object.hasOwn(promise, "constructor") &&
    Reflect.defineProperty(promise, "constructor", hidden);
  try {
    return onlyLooking(() => then.call(promise, ...reactions));
  } finally {
    if (isHidden) Reflect.deleteProperty(promise, "constructor");
  }
}

/** Reading a promise's `constructor` meanwhile is not taken for an `await`. */
export function onlyLooking<Result>(action: () => Result): Result {
  isOnlyLooking = true;
  try {
    return action();
  } finally {
    isOnlyLooking = false;
  }
}

function mayBeThenable(value: unknown): boolean {
  if (value !== Object(value)) return false;
  // Only the formatter can tell a proxy without setting off its traps.
  const outline = inspect(value, { showProxy: true, customInspect: false, depth: -1 });
  return outline.includes("Proxy") || "then" in (value as object);
}
