// Decides which stops are steps, and records them.
import type { Box, Step } from "../model.ts";
import type { Stop } from "../plan.ts";
import type { Entry } from "./snapshot/entries.ts";
import type { Frame, Scope } from "./scopes.ts";
import { guarded, session, stopWith } from "./session.ts";
import { snapshot } from "./snapshot/snapshot.ts";
import { now, runningLane, stack, unwindTo, wake } from "./stack.ts";
import { crossings, eventLoop, indexOf, lanes, markQueue, steps } from "./timeline.ts";
import { offTheClock, timerLabel, waitingTimers } from "./event-loop/timers.ts";
import { note, pending, shown, takeEffects } from "./effects.ts";
import { evaluationsOf } from "./evaluation/evaluation.ts";
import { listUnrunJobs } from "./event-loop/jobs.ts";
import { brief } from "./snapshot/brief.ts";
import { errorText, isError } from "./snapshot/errors.ts";

/** A recording is cut at this depth, while the stack still has room for the recorder's own calls. */
const maxDepth = 200;

/** The stops since the latest step. To meet one again is to have gone round a loop. */
const passed = new Set<Stop>();

/** `result` is what the innermost call is handing over, or being handed. */
function stepOf(event: Step["event"], line?: number, result?: Entry): Step {
  const lane = event === "end" ? undefined : indexOf(runningLane());
  const printed = session.host.printed();
  return {
    event,
    line,
    ...offTheClock(() => snapshot(result)),
    printed,
    lane,
    microtasks: [],
    timers: waitingTimers().map(timerLabel),
  };
}

function deliver(isCut: boolean): void {
  listUnrunJobs();
  stopWith({ steps, lanes, crossings, mentions: session.plan.mentions, isCut });
}

function add(step: Step): void {
  steps.push(Object.assign(step, { effects: takeEffects() }));
  passed.clear();
  if (steps.length >= session.host.maxSteps || stack.length >= maxDepth) deliver(true);
  markQueue(() => guarded(noticeFailure));
}

/** With no call running, records a step if the event loop has done something since the last. */
export function recordIdle(line?: number): void {
  const last = steps.at(-1);
  if (stack.length > 0 || !last) return;
  if (pending.isNotable || (line && session.host.printed() !== last.printed))
    add(stepOf("idle", line));
}

export function record(event: Step["event"], frame: Frame, result?: Entry): void {
  if (!frame.stop?.line) return;
  if (result) note({ kind: "outcome", value: shown(result.value) });
  add(stepOf(event, frame.line, result));
}

/** Notes where a frame has got to. */
export function moveTo(frame: Frame, scope: Scope, stop: Stop): void {
  wake(frame);
  Object.assign(frame, { scope, stop, line: stop.line ?? frame.line });
}

export function arrive(frame: Frame, scope: Scope, stop: Stop): void {
  const caller = stack.at(-2);
  // A callback that is written on its caller's line goes on with that line.
  const isInline = caller?.line === stop.line && caller?.own.site !== frame.own.site;
  const isNewLine = frame.line !== stop.line && !isInline;
  moveTo(frame, scope, stop);
  if (!stop.line) return;
  const last = steps.at(-1);
  const isNews =
    isNewLine || passed.has(stop) || last?.stack.at(-1)?.id !== frame.id || last.line !== stop.line;
  // On the way to a statement's first call, there is seldom any need to look.
  if (isNews || pending.isNotable || pending.hasActed || stop.callEnd === undefined) {
    const step = stepOf(isNewLine ? "start" : "continue", stop.line);
    if (isNews || pending.isNotable || showsMore(step, last)) add(step);
  }
  passed.add(stop);
}

/** Changes to values are among the effects. This is for output, new scopes and new states. */
function showsMore({ printed, boxes }: Step, last: Step): boolean {
  const isNew = ({ id, state }: Box): boolean =>
    !last.boxes.some((old) => old.id === id && old.state === state);
  return (
    printed !== last.printed ||
    boxes.some((box) => (box.kind === "scope" || box.state) && isNew(box))
  );
}

/** The row that shows what a `yield` or an `await` has come to. */
export function received(value: unknown): Entry | undefined {
  return value === undefined ? undefined : { name: "receives", value };
}

const thrownText = (error: unknown): string =>
  isError(error) ? errorText(error) : brief(error, 80);

/** The error that is on its way up the stack, and already has its step. */
export const unwinding: { errors: unknown[] } = { errors: [] };

export function recordThrow(frame: Frame, error: unknown): void {
  if (unwinding.errors.includes(error) || !frame.stop?.line) return;
  unwinding.errors = [error];
  const obstacle = evaluationsOf(frame).at(-1)?.obstacle;
  if (obstacle) note({ ...obstacle, line: frame.line });
  const step = stepOf("throw", frame.line, { name: "throws", value: error });
  add({ ...step, error: thrownText(error) });
}

let failure: Step | undefined;

/** A module has no `catch` around it. One that is still on the stack when nothing runs has thrown. */
function noticeFailure(): void {
  const { module } = now;
  if (module?.state === "running" && !module.disposal) {
    if (unwinding.errors.length === 0) add((failure = stepOf("throw", module.line)));
    module.result = { verb: "throw", value: unwinding.errors[0] };
  }
  unwindTo();
}

export function endRun(uncaught?: { error: unknown }): void {
  const { module } = now;
  if (uncaught && module && failure && failure === steps.at(-1)) {
    pending.effects.unshift(...(steps.pop()?.effects ?? []));
    stack.push(Object.assign(module, { state: "running" }));
  }
  if (uncaught && module?.state === "running") recordThrow(module, uncaught.error);
  stack.length = 0;
  const end = stepOf("end");
  steps.push({ ...end, effects: takeEffects(), error: uncaught && thrownText(uncaught.error) });

  // That the module gave way to the event loop is of no interest if nothing followed.
  const last = crossings.at(-1);
  if (last?.from === 0 && last.kind !== "await" && lanes[last.to] === eventLoop) crossings.pop();
  if (lanes.at(-1) === eventLoop && crossings.every(({ to }) => lanes[to] !== eventLoop))
    lanes.pop();
  deliver(false);
}
