// Looks on as timers are set, fire and are cleared. They are still the sandbox's own.
import { intercept } from "../disguise.ts";
import { note } from "../effects.ts";
import { isObject } from "../reflection.ts";
import { idOf, isUserFunction, siteOf } from "../scopes.ts";
import { guarded } from "../session.ts";
import { currentLine, now } from "../stack.ts";
import { recordIdle } from "../steps.ts";
import { callbackLane, cross, eventLoop } from "../timeline.ts";
import { isEarly, startTask, timers, type Timer } from "../event-loop/timers.ts";

const { apply } = Reflect;

const byHandle = new Map<unknown, Timer>();
const watchedPrototypes = new Set<object>();

/** Time by the timers' own reckoning, so that two runs give one recording. */
let clock = 0;

function schedule(timer: Timer): void {
  // Node waits at least a millisecond. Of two timers that are due together, the older goes first.
  timer.due = clock + (timer.method === "setImmediate" ? 0 : Math.max(timer.delay, 1));
  timers.delete(timer);
  timers.add(timer);
}

function cancel(handle: unknown): void {
  // Node's timers can also be cleared by the number that each converts to.
  const isIt = (each: unknown): boolean => Number(each) === Number(handle);
  const key = isObject(handle) ? handle : [...byHandle.keys()].find(isIt);
  const timer = byHandle.get(key);
  if (timer?.line && timer.due !== undefined && timers.has(timer))
    note({ kind: "cancel", line: timer.line, delay: timer.delay }, true);
  timers.delete(timer as Timer);
  byHandle.delete(key);
}

function beginFiring(timer: Timer): void {
  startTask();
  clock = Math.max(clock, timer.due ?? 0);
  const { method, line, delay, due } = timer;
  if (method === "setInterval") schedule(timer);
  else timer.due = undefined;
  if (line || siteOf(timer.callback)?.isStepped)
    note({ kind: "task", method, line, delay, due }, !!line);
  const label = `timer, ${timer.delay} ms`;
  const lane = isUserFunction(timer.callback) ? undefined : callbackLane(undefined, "timer");
  now.timer = { label, lane, callback: timer.callback };
  if (lane) cross(eventLoop, lane, "timer", label);
}

function endFiring(timer: Timer): void {
  if (timer.due === undefined) timers.delete(timer);
  recordIdle(timer.line);
  if (now.timer?.lane) cross(now.timer.lane, eventLoop, "return", "return");
  now.timer = undefined;
}

function watchHandle(timer: Timer, handle: unknown): void {
  byHandle.set(handle, timer);
  if (isObject(handle)) timer.identity = handle;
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

/** In case a timer that is ahead was cleared in a way that cannot be seen. */
const extraTries = 50;
let sandboxTimeout: typeof setTimeout;

function fire(timer: Timer, call: () => void, tries: number): void {
  if (timer.isHeld && !timers.has(timer)) return;
  timer.isHeld = tries > 0 && guarded(() => isEarly(timer));
  if (timer.isHeld) return void sandboxTimeout(() => fire(timer, call, tries - 1), 1);
  guarded(() => beginFiring(timer));
  try {
    call();
  } finally {
    guarded(() => endFiring(timer));
  }
}

export function watchTimers(): void {
  sandboxTimeout = globalThis.setTimeout;
  for (const kind of ["Timeout", "Interval", "Immediate"]) {
    after(globalThis, `clear${kind}`, (_, handle) => {
      if ((handle === undefined || handle === null) && currentLine())
        note({ kind: "notice", of: "nothing to clear" });
      cancel(handle);
    });
    intercept(globalThis, `set${kind}`, (original, self, values) => {
      const callback = values[0];
      if (typeof callback !== "function") {
        if (typeof callback !== "string")
          guarded(
            () =>
              currentLine() &&
              note({ kind: "notice", of: "no callback", line: currentLine() }, true),
          );
        return apply(original, self, values);
      }
      const given = kind === "Immediate" ? 0 : values[1];
      const delay =
        (typeof given === "number" || typeof given === "string") && +given > 0 ? +given : 0;
      const method = `set${kind}`;
      const timer: Timer = { method, line: currentLine(), callback, delay, identity: {} };
      values[0] = function (this: unknown, ...passed: unknown[]): void {
        if (!timer.isHeld) fire(timer, () => apply(callback, this, passed), delay + extraTries);
      };
      const handle: unknown = apply(original, self, values);
      guarded(() => {
        schedule(timer);
        watchHandle(timer, handle);
        const { line, identity, due } = timer;
        if (line) note({ kind: "wait", method, line, delay, due, box: idOf(identity) }, true);
      });
      return handle;
    });
  }
}
