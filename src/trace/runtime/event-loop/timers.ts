// The timers that have yet to finish.
import { functionName, withLine } from "../scopes.ts";
import type { Contents } from "../snapshot/values.ts";

const maxTimers = 24;

export interface Timer {
  /** As in "setTimeout". */
  method: string;
  line?: number;
  callback: unknown;
  /** What has its box's id: the object that the program was given, if it was given one. */
  identity: object;
  delay: number;
  /** Absent while its last call is under way. */
  due?: number;
  /** It has come due too soon, and is waiting for its turn. */
  isHeld?: boolean;
}

export const timers = new Set<Timer>();

/** Soonest first. */
export function waitingTimers(): Timer[] {
  return [...timers]
    .filter(({ due }) => due !== undefined)
    .sort((a, b) => Number(a.due) - Number(b.due))
    .slice(0, maxTimers);
}

// Taken now, in case the program replaces it.
const { now } = Date;
/** In milliseconds. A program that computes for so long between two stops may mean its timers to be late. */
const longestGap = 40;
const gap = { start: now(), wasLong: false };

export function startTask(): void {
  gap.start = now();
}

/** Does work whose time the program should not be charged with. */
export function offTheClock<Result>(work: () => Result): Result {
  gap.wasLong ||= timers.size > 0 && now() - gap.start > longestGap;
  const result = work();
  gap.start = now();
  return result;
}

/**
 * Steps take real time, so a 10 ms timer can come due before a 0 ms one that is set a few lines
 * later. Such a timer must wait for those that would have gone first in a plain run.
 */
export function isEarly(timer: Timer): boolean {
  const waiting = waitingTimers().filter(({ method }) => method !== "setImmediate");
  const ahead = waiting.slice(0, Math.max(waiting.indexOf(timer), 0));
  return (
    !gap.wasLong && ahead.some(({ due, isHeld }) => isHeld || Number(due) + 1 < Number(timer.due))
  );
}

function whenOf({ method, delay }: Timer): string {
  return `${method === "setInterval" ? "every" : "after"} ${delay} ms`;
}

export function timerLabel(timer: Timer): string {
  return `${functionName(timer.callback) || withLine("timer", timer.line)}, ${whenOf(timer)}`;
}

export function timerContents(timer: Timer): Contents {
  const origin = withLine(timer.method, timer.line);
  const entries = [{ name: "calls", value: timer.callback }];
  return { kind: "timer", title: "timer", origin, state: whenOf(timer), entries };
}
