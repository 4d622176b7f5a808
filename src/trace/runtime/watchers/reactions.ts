// Wraps the handlers given to `then`, to record when each is queued and when it runs.
import type { Settlement } from "../../effects.ts";
import { linkLatestCall } from "../evaluation/match-call.ts";
import { addWaiter, dequeue, noteTask, noteWait, resolve, settle } from "../event-loop/jobs.ts";
import { isPromise, link, queued, Tracked, trackedOf, type Job } from "../event-loop/promises.ts";
import { NativePromise } from "../reflection.ts";
import { guarded } from "../session.ts";
import { currentLine, now, stack } from "../stack.ts";
import { recordIdle } from "../steps.ts";

const { apply, getPrototypeOf } = Reflect;

export type Callback = (value?: unknown) => unknown;

/** The built-in function that is calling `then` for the program, and the stack's height at that. */
let caller: { job: Job; height: number } | undefined;

export function onBehalfOf(job: Job, work: () => unknown): unknown {
  const outer = caller;
  caller = { job, height: stack.length };
  try {
    return work();
  } finally {
    caller = outer;
  }
}

export const callable = (value: unknown): unknown =>
  typeof value === "function" ? value : undefined;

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
  noteTask({ ...following, method: "starts to follow" });
  return { ...following, queuedAt: undefined };
}

function firstFollower(source: Tracked): Job | undefined {
  for (const job of queued) if (job.method === "follows" && job.source === source) return job;
  return undefined;
}

/** Runs a microtask for the engine. */
export function run(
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

export function watchThen(original: Callback, self: unknown, handlers: unknown[]): unknown {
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
    else if (job.method === "follows") recordIdle(job.line);
  });
  return promise;
}
