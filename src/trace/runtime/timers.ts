// The timers that have yet to finish.
import { functionName, withLine } from "./scopes.ts";
import type { Contents } from "./snapshot/values.ts";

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
}

export const timers = new Set<Timer>();

/** Soonest first. */
export function waitingTimers(): Timer[] {
  return [...timers]
    .filter(({ due }) => due !== undefined)
    .sort((a, b) => Number(a.due) - Number(b.due))
    .slice(0, maxTimers);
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
