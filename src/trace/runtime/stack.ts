// The calls in progress, and how control passes between their lanes.
import type { Crossing, Lane } from "../model.ts";
import type { Stop } from "../plan.ts";
import { argumentsOf, brief } from "./snapshot/brief.ts";
import type { Job } from "./event-loop/promises.ts";
import { nickname, withLine, type Frame } from "./scopes.ts";
import { callbackLane, cross, eventLoop, moduleLane, noteMicrotask } from "./timeline.ts";

export const stack: Frame[] = [];
/** Those that an `await` holds, although no variable may lead to them. */
export const waiting = new Set<Frame>();
/** The script that is stepped through, and the timer or the microtask that is being run. */
export const now: {
  module?: Frame;
  timer?: { label: string; lane?: Lane; callback: unknown };
  job?: Job;
} = {};

/** The line that is running, unless imported code or none is. It may be called at any time. */
export function currentLine(): number | undefined {
  const frame = stack[stack.length - 1];
  return frame?.own.site.isStepped ? frame.line : undefined;
}

export function runningLane(): Lane {
  return stack.findLast(({ lane }) => lane)?.lane ?? now.timer?.lane ?? eventLoop;
}

function push(frame: Frame, kind: Crossing["kind"], label: string, job: string): void {
  const from = runningLane();
  stack.push(frame);
  waiting.delete(frame);
  frame.state = "running";
  if (from !== eventLoop) return cross(from, runningLane(), kind, label);
  if (now.timer) return cross(from, runningLane(), "timer", now.timer.label);
  if (!now.job && !frame.job) noteMicrotask(job);
  cross(from, runningLane(), "microtask", label);
}

export function begin(frame: Frame): void {
  const { site, name = "" } = frame.own;
  if (site.kind === "module") {
    if (site.isStepped) moduleLane.name = name;
    Object.assign(frame, { state: "running", lane: moduleLane });
    return void stack.push(frame);
  }
  const isAnonymous = name === nickname(site);
  const job = isAnonymous && !site.givenTo ? withLine(name, site.line) : name;
  const hasLane = site.isGenerator || site.isAsync;
  if (!hasLane && runningLane() !== eventLoop) return push(frame, "call", "", job);

  const call = `${isAnonymous ? "call" : name}(${argumentsOf(frame.own)})`;
  const kind = site.isGenerator ? "generator" : "async";
  frame.lane = hasLane ? { kind, name: isAnonymous ? job : call } : callbackLane(site, job);
  if (site.isGenerator) push(frame, "resume", frame.requests?.shift() ?? "next()", job);
  else push(frame, "call", call, job);
}

/** `label` is used unless a generator is acting on a request. */
export function resume(frame: Frame, label = "resume"): void {
  const request = frame.state === "yield" ? frame.requests?.shift() : undefined;
  push(frame, "resume", request ?? label, withLine(`${frame.own.name} resumes`, frame.line));
  frame.job = undefined;
}

function pop(frame: Frame, state: Frame["state"], kind: Crossing["kind"], label: string): void {
  const from = runningLane();
  stack.length = stack.lastIndexOf(frame);
  frame.state = state;
  if (state === "await") waiting.add(frame);
  cross(from, runningLane(), kind, label);
  const caller = stack.at(-1);
  if (caller?.disposal) awaitDisposal(caller, caller.disposal);
}

export function pause(frame: Frame, state: "yield" | "await", value?: unknown): void {
  const isBare = state === "await" || value === undefined;
  pop(frame, state, state, isBare ? state : `yield ${brief(value)}`);
}

export function end(frame: Frame): void {
  const { verb = "return", value } = frame.result ?? {};
  const bare = frame.own.site.kind === "module" ? "end" : verb;
  pop(frame, "done", verb, value === undefined ? bare : `${verb} ${brief(value)}`);
}

function awaitDisposal(frame: Frame, stop: Stop): void {
  Object.assign(frame, { stop, line: stop.line, disposal: undefined });
  pause(frame, "await");
}

/** Takes off the frames above one, or all of them. They have stopped with no chance to say so. */
export function unwindTo(frame?: Frame): void {
  for (let top = stack.at(-1); top && top !== frame; top = stack.at(-1)) {
    if (top.disposal) awaitDisposal(top, top.disposal);
    else if (top.own.site.isAsync) pause(top, "await");
    else end(top);
  }
}

/** A frame that reports anything is running, whatever was last known of it. */
export function wake(frame: Frame, label?: string): void {
  frame.disposal = undefined;
  if (frame.state === "running") unwindTo(frame);
  else resume(frame, label);
}
