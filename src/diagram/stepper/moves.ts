// Each gives the index of the step to go to.
import type { Step } from "../../trace/model.ts";

/** Passes over any calls that the current step makes, but stops where one of them throws. */
export function stepOver(steps: Step[], from: number): number {
  const depth = steps[from]?.stack.length ?? 0;
  const next = steps.findIndex(
    ({ stack, event }, index) =>
      index > from && (stack.length <= Math.max(depth, 1) || event === "throw"),
  );
  return next >= 0 ? next : steps.length - 1;
}

/** The next step on a line, or else its first. */
export function runTo(steps: Step[], from: number, line: number): number {
  const visits = [...steps.keys()].filter((index) => steps[index]?.line === line);
  return visits.find((index) => index > from) ?? visits[0] ?? from;
}

/** The step that threw the error which ended the run, or -1. */
export function causeOfFailure(steps: Step[]): number {
  const { event, error } = steps.at(-1) ?? {};
  if (event !== "end" || error === undefined) return -1;
  return steps.findLastIndex((step) => step.event === "throw" && step.error === error);
}
