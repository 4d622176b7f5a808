// What the scripts call as a call makes its way to its end.
import type { Stop } from "../../plan.ts";
import { brief } from "../snapshot/brief.ts";
import { restoreMessage } from "../disguise.ts";
import { evaluationsOf } from "../evaluation/evaluation.ts";
import { resumeChain } from "../evaluation/match-call.ts";
import type { Settlement } from "../../effects.ts";
import { dequeue, isVisible, noteTask, resolve } from "../event-loop/jobs.ts";
import { callbackOf, queued, type Tracked } from "../event-loop/promises.ts";
import { note } from "../effects.ts";
import { frameFor, siteOf, type Frame, type Given, type Scope } from "../scopes.ts";
import { timers } from "../event-loop/timers.ts";
import { guarded, session, switches } from "../session.ts";
import { end, now, pause, stack, unwindTo, wake } from "../stack.ts";
import { arrive, moveTo, record, recordIdle, recordThrow, unwinding } from "../steps.ts";

export function inFrame<Result>(
  scope: Given,
  work: (frame: Frame, scope: Scope) => Result,
): Result | undefined {
  const frame = scope && scope.frame;
  return frame && frame.state !== "done" ? guarded(() => work(frame, scope)) : undefined;
}

export function stopOf(index: number): Stop {
  return session.plan.stops[index] as Stop;
}

/** No expression is under way, whether the last one gave its value or threw. */
function forgetExpressions(frame: Frame): void {
  evaluationsOf(frame).length = 0;
  frame.held = undefined;
}

function at(given: Given, index: number): void {
  inFrame(given, (frame, scope) => {
    const stop = stopOf(index);
    if (stop.callEnd === undefined) forgetExpressions(frame);
    // Only a `finally` block can have a statement run after a `return`.
    const isTidying =
      stop.callEnd === undefined && frame.result?.verb === "return" && !frame.result.isDelayed;
    if (isTidying && frame.result) frame.result.isDelayed = true;
    const notice = isTidying && stop.surprise !== "finally return" ? "finally" : stop.surprise;
    if (notice && stop.line) note({ kind: "notice", of: notice }, true);
    arrive(frame, scope, stop);
  });
}

/** An `await` has ended, so the job that it made has been run. */
export function endAwait(frame: Frame, state: Settlement, value: unknown): void {
  if (frame.state !== "await" || !frame.job) return;
  dequeue(frame.job, state, value);
  noteTask(frame.job, state);
}

function noteError(frame: Frame, error: unknown): void {
  // An error at an `await` has come from elsewhere, and is thrown anew.
  if (frame.state !== "running") unwinding.errors = [];
  frame.result = undefined;
  endAwait(frame, "rejected", error);
  wake(frame, `throw ${brief(error)}`);
  recordThrow(frame, error);
}

/** The promise that this call's return or throw settles. */
function promiseOf(frame: Frame): Tracked | undefined {
  const { job } = now;
  const isHandler = stack.length === 1 && (job?.method === "then" || job?.method === "catch");
  return (
    frame.promise ??
    (isHandler && siteOf(callbackOf(job)) === frame.own.site ? job.settles : undefined)
  );
}

function leave(frame: Frame): void {
  wake(frame);
  forgetExpressions(frame);
  const { verb = "return", value, line = frame.line } = frame.result ?? {};
  const promise = promiseOf(frame);
  if (promise) resolve(promise, verb, value);
  if (verb !== "throw" && frame.own.site.kind === "call") {
    Object.assign(frame, { scope: frame.own, line });
    record("return", frame, value === undefined ? undefined : { name: "returns", value });
  }
  end(frame);
  resumeChain(frame);
  const isLast = frame === now.module && (timers.size > 0 || [...queued].some(isVisible));
  if (isLast) note({ kind: "notice", of: "script end" }, true);
  const isFromLoop = !now.job && !now.timer && frame.own.site.isStepped && frame !== now.module;
  if (isLast || isFromLoop) recordIdle();
}

export const callHooks = {
  at,
  pass(scope: Given, stop: number, value: unknown): unknown {
    if (switches.on) at(scope, stop);
    return value;
  },
  returns(given: Given, value: unknown): unknown {
    if (!switches.on) return value;
    inFrame(given, (frame) => {
      wake(frame);
      frame.result = { verb: "return", value, line: frame.line };
      // An async generator awaits what it returns.
      if (frame.own.site.isAsync && frame.own.site.isGenerator) pause(frame, "await");
    });
    return value;
  },
  /** At a function's closing brace. */
  ends(given: Given, stop: number): void {
    inFrame(given, (frame, scope) => {
      moveTo(frame, scope, stopOf(stop));
      frame.result = undefined;
      if (frame.stop?.line) note({ kind: "notice", of: "no return" });
    });
  },
  /** These two go round a default or a field's value that makes a call, which gets a frame meanwhile. */
  initialises(given: Given, stop: number): Frame | undefined {
    if (!given || stack.length === 0) return undefined;
    return guarded(() => {
      const frame = Object.assign(frameFor(given), { state: "running" });
      given.frame = frame;
      stack.push(frame);
      note({ kind: "call", how: "initialiser" });
      arrive(frame, frame.own, stopOf(stop));
      return frame;
    });
  },
  initialised(frame: Frame | false | undefined, value: unknown): unknown {
    if (!frame) return value;
    guarded(() => {
      unwindTo(frame);
      end(frame);
    });
    return value;
  },
  /** The error may yet be caught in this call. */
  threw(scope: Given, error: unknown): never {
    restoreMessage(error);
    inFrame(scope, (frame) => noteError(frame, error));
    throw error;
  },
  failed(given: Given, error: unknown): never {
    restoreMessage(error);
    inFrame(given, (frame) => {
      noteError(frame, error);
      frame.result = { verb: "throw", value: error };
      // It becomes a rejection, and goes no further.
      if (frame.own.site.isAsync) unwinding.errors = [];
    });
    throw error;
  },
  forgetError(): void {
    unwinding.errors = [];
  },
  leave(scope: Given): void {
    if (switches.on) inFrame(scope, leave);
  },
};
