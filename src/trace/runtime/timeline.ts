// Who runs when, and what is waiting to.
import type { Crossing, Lane, Step } from "../model.ts";
import type { Site } from "../plan.ts";
import { session } from "./session.ts";

// Taken now, in case the program replaces it.
const { queueMicrotask } = globalThis;

export const moduleLane: Lane = { kind: "module", name: "module" };
export const eventLoop: Lane = { kind: "event loop", name: "event loop" };

export const steps: Step[] = [];
export const lanes: Lane[] = [moduleLane];
export const crossings: Crossing[] = [];

/** Imported code can cross any number of times between two steps. */
const crossingsPerStep = 3;

export function indexOf(lane: Lane): number {
  const index = lanes.indexOf(lane);
  return index >= 0 ? index : lanes.push(lane) - 1;
}

export function cross(from: Lane, to: Lane, kind: Crossing["kind"], label: string): void {
  const isFull = crossings.length >= session.host.maxSteps * crossingsPerStep;
  if (from === to || steps.length === 0 || isFull) return;
  crossings.push({ step: steps.length, from: indexOf(from), to: indexOf(to), kind, label });
}

const callbackLanes = new Map<Site | undefined, Lane>();

/** Without a site, it is the lane of every timer that calls none of the program's functions. */
export function callbackLane(site: Site | undefined, name: string): Lane {
  if (!callbackLanes.has(site)) callbackLanes.set(site, { kind: "callback", name });
  return callbackLanes.get(site) as Lane;
}

// No engine shows its microtask queue, but it is first in, first out. So each step puts a marker in
// it, and whatever runs before the marker comes out was in the queue at that step.
let firstMarked = 0;

/** `then` is called when the marker comes out, at which moment none of the program is running. */
export function markQueue(then: () => void): void {
  queueMicrotask(() => {
    firstMarked++;
    then();
  });
}

const longestQueue = 50;

/** A microtask is running. It is listed from `queuedAt`, if that is known and is earlier. */
export function noteMicrotask(name: string, queuedAt = Infinity): void {
  for (const { microtasks } of steps.slice(Math.min(firstMarked, queuedAt)))
    if (microtasks.length < longestQueue) microtasks.push(name);
}
