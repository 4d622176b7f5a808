// The language's rules for promises, applied to the recorder's copies.
import type { Resolution, Settlement } from "../../effects.ts";
import { drawn, note, shown } from "../effects.ts";
import { awaited, callbackOf, isPromise, queued, trackedOf } from "./promises.ts";
import type { Job, Tracked } from "./promises.ts";
import { isObject, lookUp, NativePromise, prototypesOf } from "../reflection.ts";
import { functionName, idOf, isUserFunction, siteOf, withLine } from "../scopes.ts";
import { Placeholder } from "../snapshot/entries.ts";
import { noteMicrotask, steps } from "../timeline.ts";

/** The sandbox and the checks' library use promises too. */
export function isVisible(job: Job): boolean {
  return job.line !== undefined || !!job.call || isUserFunction(callbackOf(job));
}

export function labelOf(job: Job): string {
  const { method, line, call } = job;
  if (call) return withLine(`${call.name} resumes`, line);
  const callback = callbackOf(job);
  if (callback) return functionName(callback) || withLine(`${method} callback`, line);
  if (method === "follows") return withLine("a promise follows another", line);
  return withLine(job.callbacks ? `${method} passes it on` : method, line);
}

export function enqueue(job: Job): void {
  job.queuedAt = steps.length;
  queued.add(job);
}

export function addWaiter(source: Tracked, job: Job): void {
  job.source = source;
  if (source.state === "fulfilled" || source.state === "rejected") return enqueue(job);
  source.waiters.push(job);
  if (job.line && !source.isInternal) awaited.add(source);
}

export function noteWait(job: Job): void {
  const { method, line, source } = job;
  if (!line) return;
  const isBare = job.callbacks && !job.callbacks.fulfilled && !job.callbacks.rejected;
  const box = queued.has(job) ? idOf(job) : undefined;
  note(
    {
      kind: "wait",
      method,
      line,
      box,
      isBare,
      isPair:
        (method === "then" && !!job.callbacks?.fulfilled && !!job.callbacks.rejected) || undefined,
      promise: source && drawn(source),
      state: source?.state,
    },
    true,
  );
}

/** An `await` of some other thenable goes through a promise that cannot be seen. */
export function noteAwait(job: Job, value: unknown): void {
  const isNative = isObject(value) && prototypesOf(value)[0] === NativePromise.prototype;
  if (isNative) addWaiter(trackedOf(value), job);
  else if (isThenable(value) === false) enqueue(job);
  noteWait(job);
}

/** Nothing, if only a getter or a proxy could tell. */
function isThenable(value: unknown): boolean | undefined {
  if (!isObject(value)) return false;
  const found = lookUp(value, "then");
  return found && !found.property?.get ? typeof found.property?.value === "function" : undefined;
}

function noteResolution(promise: Tracked, state: Resolution["state"], value: unknown): void {
  if (promise.isInternal || !(promise.maker?.line || awaited.has(promise))) return;
  const isSettled = state === "fulfilled" || state === "rejected";
  const waiters = isSettled ? promise.waiters.filter(isVisible) : [];
  const [first] = waiters.map(({ method, line, call }) => ({ method, line, name: call?.name }));
  note(
    {
      kind: "resolution",
      promise: drawn(promise),
      state,
      value: shown(value),
      woken: waiters.length,
      first,
    },
    true,
  );
}

export function settle(promise: Tracked, state: Settlement, value: unknown): void {
  if (promise.state === "fulfilled" || promise.state === "rejected") return;
  noteResolution(promise, state, value);
  Object.assign(promise, { state, value, isResolved: true });
  for (const job of promise.waiters.splice(0)) enqueue(job);
  awaited.delete(promise);
}

/** What a promise's `resolve` or `reject` does, as does a return or a throw that decides one. */
export function resolve(promise: Tracked, verb: "return" | "throw", value: unknown): void {
  if (promise.isResolved) return noteResolution(promise, "ignored", value);
  if (verb === "throw") return settle(promise, "rejected", value);
  if (isThenable(value) === false) return settle(promise, "fulfilled", value);
  if (value === promise.promise) return settle(promise, "rejected", new Placeholder("TypeError"));
  promise.isResolved = true;
  const isOrdinary =
    isPromise(value) && lookUp(value, "then")?.path.at(-1) === NativePromise.prototype;
  // Any other thenable is handed the engine's own `resolve`, whose calls cannot be seen.
  if (!isOrdinary) return void (promise.state = undefined);
  const source = trackedOf(value);
  if (!source.isInternal) noteResolution(promise, "following", value);
  enqueue({ method: "follows", line: promise.maker?.line, source, settles: promise });
}

/** The engine has taken a job from its queue. With a `state`, that is how its promise settled. */
export function dequeue(job: Job, state?: Settlement, value?: unknown): void {
  const { source } = job;
  if (source && state && source.state !== state) {
    // This is the first news of a promise that was made elsewhere, which settled some time ago.
    Object.assign(source, { state, value, isResolved: true });
    for (const each of source.waiters.splice(0)) enqueue(each);
    awaited.delete(source);
  }
  queued.delete(job);
  if (isVisible(job)) noteMicrotask(labelOf(job), job.queuedAt);
}

export function noteTask(job: Job, state?: Settlement): void {
  const { method, line, source, callbacks } = job;
  if (source?.isInternal || !(line || siteOf(callbackOf(job))?.isStepped)) return;
  const isSkipped = callbacks && !callbackOf(job);
  note({ kind: "task", method, line, promise: source && drawn(source), state, isSkipped }, !!line);
}

/** The recording has ended before these could run. */
export function listUnrunJobs(): void {
  for (const job of queued) if (isVisible(job)) noteMicrotask(labelOf(job), job.queuedAt);
}
