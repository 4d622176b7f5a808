// The timers that have yet to finish. They are the sandbox's own, and are only looked on at.
import { intercept } from "../disguise.ts";
import { isObject, nameOf } from "../reflection.ts";
import { isAuthors, siteOf, titleOf } from "../scopes.ts";
import { guarded } from "../session.ts";
import { now, placed } from "../stack.ts";
import { callbackLane, cross, eventLoop } from "../timeline.ts";

const { apply } = Reflect;

export const maxTimers = 24;

export interface Timer {
  callback: unknown;
  /** What the program was given. */
  handle?: unknown;
  delay: number;
  repeats: boolean;
  /** Absent while its last call is under way. */
  due?: number;
}

export const timers = new Set<Timer>();
const byHandle = new Map<unknown, Timer>();
const watchedPrototypes = new Set<object>();

/** Time by the timers' own reckoning, so that two runs give one recording. */
let clock = 0;

export function waitingTimers(): string[] {
  return [...timers]
    .filter(({ due }) => due !== undefined)
    .sort((a, b) => Number(a.due) - Number(b.due))
    .slice(0, maxTimers)
    .map(({ callback, delay, repeats }) => {
      const site = siteOf(callback);
      const name = site ? placed(titleOf(site, nameOf(callback)), site.line) : nameOf(callback);
      return `${name || "timer"}, ${repeats ? "every" : "after"} ${delay} ms`;
    });
}

function schedule(timer: Timer): void {
  timer.due = clock + timer.delay;
  timers.add(timer);
}

function cancel(handle: unknown): void {
  // Node's timers can also be cleared by the number that each converts to.
  const isIt = (each: unknown): boolean => Number(each) === Number(handle);
  const key = isObject(handle) ? handle : [...byHandle.keys()].find(isIt);
  timers.delete(byHandle.get(key) as Timer);
  byHandle.delete(key);
}

function beginFiring(timer: Timer): void {
  clock = Math.max(clock, timer.due ?? 0);
  timer.due = timer.repeats ? clock + timer.delay : undefined;
  const label = `timer, ${timer.delay} ms`;
  const lane = isAuthors(timer.callback) ? undefined : callbackLane(undefined, "timer");
  now.timer = { label, lane };
  if (lane) cross(eventLoop, lane, "timer", label);
}

function endFiring(timer: Timer): void {
  if (timer.due === undefined) timers.delete(timer);
  if (now.timer?.lane) cross(now.timer.lane, eventLoop, "return", "return");
  now.timer = undefined;
}

function watchHandle(timer: Timer, handle: unknown): void {
  byHandle.set((timer.handle = handle), timer);
  const prototype = isObject(handle) && Reflect.getPrototypeOf(handle);
  if (!prototype || watchedPrototypes.has(prototype)) return;
  watchedPrototypes.add(prototype);
  for (const key of ["close", Symbol.dispose]) after(prototype, key, cancel);
  after(
    prototype,
    "refresh",
    (self) => byHandle.has(self) && schedule(byHandle.get(self) as Timer),
  );
}

function after(
  owner: object,
  key: PropertyKey,
  work: (self: unknown, first: unknown) => void,
): void {
  intercept(owner, key, (original, self, values) => {
    const result: unknown = apply(original, self, values);
    guarded(() => work(self, values[0]));
    return result;
  });
}

export function watchTimers(): void {
  for (const kind of ["Timeout", "Interval", "Immediate"]) {
    after(globalThis, `clear${kind}`, (_, handle) => cancel(handle));
    intercept(globalThis, `set${kind}`, (original, self, values) => {
      const callback = values[0];
      if (typeof callback !== "function") return apply(original, self, values);
      const given = kind === "Immediate" ? 0 : values[1];
      const delay = typeof given === "number" && given > 0 ? given : 0;
      const timer: Timer = { callback, delay, repeats: kind === "Interval" };
      values[0] = function (this: unknown, ...passed: unknown[]): unknown {
        guarded(() => beginFiring(timer));
        try {
          return apply(callback, this, passed);
        } finally {
          guarded(() => endFiring(timer));
        }
      };
      const handle: unknown = apply(original, self, values);
      guarded(() => {
        schedule(timer);
        watchHandle(timer, handle);
      });
      return handle;
    });
  }
}
