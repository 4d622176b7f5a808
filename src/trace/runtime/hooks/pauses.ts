// What the scripts call as a call pauses and resumes.
import { watchedSource } from "./awaited-source.ts";
import { brief } from "../snapshot/brief.ts";
import { endAwait, inFrame, stopOf } from "./calls.ts";
import { latest } from "../disguise.ts";
import { resumeChain } from "../evaluation/match-call.ts";
import { noteAwait } from "../event-loop/jobs.ts";
import type { Frame, Given } from "../scopes.ts";
import { switches } from "../session.ts";
import { pause, wake } from "../stack.ts";
import { moveTo, received, record } from "../steps.ts";

function pauseHere(frame: Frame, state: "yield" | "await", value?: unknown): void {
  record(state, frame, value === undefined ? undefined : { name: "yields", value });
  pause(frame, state, value);
  resumeChain(frame);
}

function pauseAt(given: Given, stop: number, state: "yield" | "await", value?: unknown): void {
  inFrame(given, (frame, scope) => {
    moveTo(frame, scope, stopOf(stop));
    pauseHere(frame, state, value);
  });
}

export const pauseHooks = {
  yields(scope: Given, stop: number, value?: unknown): unknown {
    if (switches.on) pauseAt(scope, stop, "yield", value);
    return value;
  },
  awaits(given: Given, stop: number, value: unknown): unknown {
    if (!switches.on) return value;
    inFrame(given, (frame, scope) => {
      moveTo(frame, scope, stopOf(stop));
      const { own, generator } = frame;
      frame.held = frame.held?.filter((each) => each.value !== value);
      frame.job = {
        method: "await",
        line: frame.stop?.line,
        call: { name: own.name ?? "", scope: own, generator },
      };
      noteAwait(frame.job, value);
      pauseHere(frame, "await");
    });
    return value;
  },
  got(scope: Given, value: unknown): unknown {
    if (!switches.on) return value;
    inFrame(scope, (frame) => {
      endAwait(frame, "fulfilled", value);
      wake(frame, value === undefined ? "resume" : `resume with ${brief(value)}`);
      record("resume", frame, received(value));
    });
    return value;
  },
  /** These two go round a plain generator's `yield*`. */
  delegates(given: Given, stop: number): void {
    inFrame(given, (frame, scope) => moveTo(frame, scope, (frame.delegation = stopOf(stop))));
  },
  delegated: (_: undefined, value: unknown): unknown => value,
  source(scope: Given, stop: number, text: string, source: unknown, isCall?: boolean): unknown {
    latest.source = text;
    const isDelegating = stopOf(stop).code?.startsWith("yield*");
    const before = (): void =>
      inFrame(scope, (frame) => {
        // What wakes a `yield*` is a request, which it passes on.
        if (isDelegating && frame.state === "await") frame.state = "yield";
        wake(frame);
      });
    const after = (): void => pauseAt(scope, stop, "await");
    const itself = switches.on ? watchedSource(source, before, after) : source;
    return isCall ? itself : { itself };
  },
  disposes: (scope: Given, stop: number): Disposable => ({
    [Symbol.dispose]: () => inFrame(scope, (frame) => (frame.disposal = stopOf(stop))),
  }),
};
