// Looks on as the program makes promises and waits on them. It adds no reaction and no microtask:
// it only puts its own functions around those that the engine would have called anyway.
import type { Settlement } from "../../effects.ts";
import { disguised, intercept } from "../disguise.ts";
import { linkLatestCall } from "../evaluation.ts";
import { addWaiter, dequeue, enqueue, noteTask, noteWait, resolve, settle } from "../jobs.ts";
import { isPromise, link, queued, resolvers, Tracked, trackedOf, type Job } from "../promises.ts";
import { NativePromise } from "../reflection.ts";
import { guarded, switches } from "../session.ts";
import { currentLine, now, stack } from "../stack.ts";
import { recordIdle } from "../steps.ts";

const { apply, defineProperty, getPrototypeOf } = Reflect;

type Callback = (value?: unknown) => unknown;

/** The built-in function that is calling `then` for the program, and the stack's height at that. */
let caller: { job: Job; height: number } | undefined;

function onBehalfOf(job: Job, work: () => unknown): unknown {
  const outer = caller;
  caller = { job, height: stack.length };
  try {
    return work();
  } finally {
    caller = outer;
  }
}

const callable = (value: unknown): unknown => (typeof value === "function" ? value : undefined);

/** Says what a call of `then` is for. `derived` is the promise that it returns. */
function jobFor(source: Tracked, handlers: unknown[], derived: Tracked): Job {
  const callbacks = { fulfilled: callable(handlers[0]), rejected: callable(handlers[1]) };
  const outer = caller?.height === stack.length ? caller.job : undefined;
  const isOwn = outer ? outer.method === "catch" || outer.method === "finally" : stack.length > 0;
  const job: Job = { method: "then", line: currentLine(), callbacks, ...outer };
  if (isOwn) {
    derived.maker = { name: job.method, line: job.line };
    return Object.assign(job, { settles: derived });
  }
  derived.isInternal = true;
  if (outer) return job;
  // With nothing running, this is `finally` waiting for its callback's result, or else the engine.
  if (now.job?.method === "finally") {
    source.isInternal ||= !source.maker;
    return { method: "finally", line: now.job.line };
  }
  const following = now.job || now.timer ? undefined : firstFollower(source);
  if (!following) return job;
  dequeue(following);
  return { ...following, queuedAt: undefined };
}

function firstFollower(source: Tracked): Job | undefined {
  for (const job of queued) if (job.method === "follows" && job.source === source) return job;
  return undefined;
}

/** Runs a microtask for the engine. */
function run(
  job: Job,
  work: () => unknown,
  after: (verb: "return" | "throw", value: unknown) => void,
): unknown {
  now.job = job;
  let verb: "return" | "throw" = "throw";
  let value: unknown;
  try {
    value = work();
    verb = "return";
    return value;
  } catch (error) {
    throw (value = error);
  } finally {
    guarded(() => after(verb, value));
    now.job = undefined;
  }
}

/** Stands in for one of the handlers given to `then`. If there is none, it passes the result on. */
function reaction(
  jobOf: () => Job | undefined,
  derived: Tracked,
  state: Settlement,
  handler: unknown,
): Callback {
  return (value) => {
    function work(): unknown {
      if (typeof handler === "function") return handler(value);
      if (state === "rejected") throw value;
      return value;
    }
    const job = jobOf();
    if (!job) return work();
    guarded(() => {
      dequeue(job, state, value);
      noteTask(job, state);
      if (job.method === "follows") settle(job.settles as Tracked, state, value);
    });
    return run(job, work, (verb, result) => {
      if (job.returned) link(result, job.returned);
      if (!derived.isResolved) resolve(derived, verb, result);
      recordIdle(job.line);
    });
  };
}

function watchThen(original: Callback, self: unknown, handlers: unknown[]): unknown {
  if (!guarded(() => isPromise(self))) return apply(original, self, handlers);
  let job: Job | undefined;
  const derived = new Tracked({ name: "then" });
  const onFulfilled = reaction(() => job, derived, "fulfilled", handlers[0]);
  const onRejected = reaction(() => job, derived, "rejected", handlers[1]);
  const promise = apply(original, self, [onFulfilled, onRejected]) as object;
  guarded(() => {
    linkLatestCall(self);
    const source = trackedOf(self as object);
    job = jobFor(source, handlers, derived);
    // A subclass's constructor decides what settles its promises.
    if (getPrototypeOf(promise) === NativePromise.prototype) link(promise, derived);
    addWaiter(source, job);
    if (!derived.isInternal) noteWait(job);
  });
  return promise;
}

/** A constructor for the engine's own promises, whose `resolve` and `reject` also tell the copy. */
function watchedConstructor(copy: Tracked): (executor: unknown) => object {
  return function (executor) {
    if (typeof executor !== "function") return new NativePromise(executor as never);
    let natives: [Callback, Callback] | undefined;
    const promise = new NativePromise((fulfil, reject) => (natives = [fulfil, reject]));
    const watched = (verb: "return" | "throw", native: Callback): Callback =>
      disguised(native, (value?: unknown) => {
        guarded(() => resolve(copy, verb, value));
        native(value);
      });
    const { 0: fulfil, 1: reject } = natives as unknown as [Callback, Callback];
    const onValue = watched("return", fulfil);
    const onError = watched("throw", reject);
    guarded(() => {
      link(promise, copy);
      resolvers.set(onValue, { name: "resolve", settles: copy });
      resolvers.set(onError, { name: "reject", settles: copy });
    });
    try {
      executor(onValue, onError);
    } catch (error) {
      onError(error);
    }
    return promise;
  };
}

export const promiseHooks = {
  /** Takes the `Promise` of a `new Promise(…)`. */
  promise(maker: unknown): unknown {
    if (!switches.on || maker !== NativePromise) return maker;
    return function (executor: unknown): object {
      return watchedConstructor(new Tracked({ name: "new Promise", line: currentLine() }))(
        executor,
      );
    };
  },
};

/** These make their promise with `new this(…)`, so another `this` can see how it settles. */
function watchCombinator(name: string): void {
  intercept(NativePromise, name, (original, self, values) => {
    if (!switches.on || self !== NativePromise) return apply(original, self, values);
    const method = `Promise.${name}`;
    const line = currentLine();
    const settles = new Tracked({ name: method, line });
    const maker = watchedConstructor(settles);
    defineProperty(maker, "resolve", {
      get(): unknown {
        const current: unknown = NativePromise.resolve;
        return (
          callable(current) &&
          ((value: unknown): unknown => apply(current as Callback, self, [value]))
        );
      },
    });
    const job = { method, line, settles, callbacks: undefined };
    const result = onBehalfOf(job, () => apply(original, maker, values));
    if (name !== "withResolvers") guarded(() => noteWait({ method, line, source: settles }));
    return result;
  });
}

export function watchPromises(): void {
  const { prototype } = NativePromise;
  intercept(prototype, "then", (original, self, values) =>
    watchThen(original as Callback, self, values),
  );
  for (const method of ["catch", "finally"]) {
    intercept(prototype, method, (original, self, values) => {
      const rejected = callable(values[0]);
      const callbacks = { rejected, fulfilled: method === "finally" ? rejected : undefined };
      return onBehalfOf({ method, callbacks }, () => apply(original, self, values));
    });
  }
  for (const name of ["all", "allSettled", "any", "race", "withResolvers"]) watchCombinator(name);
  for (const [name, verb] of [
    ["resolve", "return"],
    ["reject", "throw"],
  ] as const) {
    intercept(NativePromise, name, (original, self, values) => {
      const promise: unknown = apply(original, self, values);
      if (self !== NativePromise || promise === values[0]) return promise;
      guarded(() => {
        const copy = new Tracked({ name: `Promise.${name}`, line: currentLine() });
        link(promise, copy);
        resolve(copy, verb, values[0]);
      });
      return promise;
    });
  }
  intercept(globalThis, "queueMicrotask", (original, self, values) => {
    const callback = values[0] as Callback;
    if (!switches.on || !callable(callback)) return apply(original, self, values);
    const job: Job = {
      method: "queueMicrotask",
      line: currentLine(),
      callbacks: { fulfilled: callback },
    };
    guarded(() => {
      enqueue(job);
      noteWait(job);
    });
    return apply(original, self, [
      (): void => {
        guarded(() => {
          dequeue(job);
          noteTask(job);
        });
        run(
          job,
          () => callback(),
          () => recordIdle(job.line),
        );
      },
    ]);
  });
}
