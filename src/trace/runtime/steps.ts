// Decides which stops are steps, and records them.
import type { Step } from "../model.ts";
import type { Stop } from "../plan.ts";
import type { Entry } from "./snapshot/entries.ts";
import type { Frame, Scope } from "./scopes.ts";
import { guarded, session, stopWith } from "./session.ts";
import { snapshot } from "./snapshot/snapshot.ts";
import { now, runningLane, stack, unwindTo, wake } from "./stack.ts";
import { crossings, eventLoop, indexOf, lanes, markQueue, steps } from "./timeline.ts";
import { waitingTimers } from "./watchers/timers.ts";

/** The stops since the latest step. To meet one again is to have gone round a loop. */
const passed = new Set<Stop>();

/** `result` is what the innermost call is handing over, or being handed. */
function stepOf(event: Step["event"], line?: number, result?: Entry): Step {
  const lane = event === "end" ? undefined : indexOf(runningLane());
  const printed = session.host.printed();
  return {
    event,
    line,
    ...snapshot(result),
    printed,
    lane,
    microtasks: [],
    timers: waitingTimers(),
  };
}

function add(step: Step): void {
  steps.push(step);
  passed.clear();
  if (steps.length >= session.host.maxSteps) stopWith({ steps, lanes, crossings, isCut: true });
  markQueue(step, (forget) =>
    guarded(() => {
      forget();
      noticeFailure();
    }),
  );
}

export function record(event: Step["event"], frame: Frame, result?: Entry): void {
  if (frame.stop?.line) add(stepOf(event, frame.line, result));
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
  const step = stepOf(isNewLine ? "start" : "continue", stop.line);
  if (isNewLine || passed.has(stop) || tellsMore(step, steps.at(-1))) add(step);
  passed.add(stop);
}

function tellsMore(step: Step, previous?: Step): boolean {
  if (!previous || previous.stack.at(-1)?.id !== step.stack.at(-1)?.id) return true;
  const told = ({ line, boxes, printed }: Step): string => {
    const slots = boxes.map((box) => box.slots.filter(({ name }) => name !== received));
    return JSON.stringify([line, printed, slots, boxes.map(({ id, state }) => [id, state])]);
  };
  return told(step) !== told(previous);
}

/** The row that shows what a `yield` or an `await` has come to. */
export const received = "receives";

/** The error that is on its way up the stack, and already has its step. */
export const unwinding: { errors: unknown[] } = { errors: [] };

export function recordThrow(frame: Frame, error: unknown): void {
  if (unwinding.errors.includes(error) || !frame.stop?.line) return;
  unwinding.errors = [error];
  record("throw", frame, ["throws", error]);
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
    steps.pop();
    stack.push(Object.assign(module, { state: "running" }));
  }
  if (uncaught && module?.state === "running") recordThrow(module, uncaught.error);
  stack.length = 0;
  steps.push(stepOf("end"));

  // That the module gave way to the event loop is of no interest if nothing followed.
  const last = crossings.at(-1);
  if (last?.from === 0 && last.kind !== "await" && lanes[last.to] === eventLoop) crossings.pop();
  if (lanes.at(-1) === eventLoop && crossings.every(({ to }) => lanes[to] !== eventLoop))
    lanes.pop();
  stopWith({ steps, lanes, crossings, isCut: false });
}
