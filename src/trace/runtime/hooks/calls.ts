// What the scripts call as a call makes its way to its end.
import type { Stop } from "../../plan.ts";
import { brief } from "../snapshot/brief.ts";
import { restoreMessage } from "../disguise.ts";
import type { Given } from "./scopes.ts";
import type { Frame, Scope } from "../scopes.ts";
import { guarded, session, switches } from "../session.ts";
import { end, pause, wake } from "../stack.ts";
import { arrive, moveTo, record, recordThrow, unwinding } from "../steps.ts";

export function inFrame(scope: Given, work: (frame: Frame, scope: Scope) => void): void {
  const frame = scope && scope.frame;
  if (frame && frame.state !== "done") guarded(() => work(frame, scope));
}

export function stopOf(index: number): Stop {
  return session.plan.stops[index] as Stop;
}

function at(given: Given, stop: number): void {
  inFrame(given, (frame, scope) => arrive(frame, scope, stopOf(stop)));
}

function noteError(frame: Frame, error: unknown): void {
  // An error at an `await` has come from elsewhere, and is thrown anew.
  if (frame.state !== "running") unwinding.errors = [];
  wake(frame, `throw ${brief(error)}`);
  recordThrow(frame, error);
}

function leave(frame: Frame): void {
  wake(frame);
  const { verb, value, line = frame.line } = frame.result ?? {};
  if (verb !== "throw" && frame.own.site.kind === "call") {
    Object.assign(frame, { scope: frame.own, line });
    record("return", frame, value === undefined ? undefined : ["returns", value]);
  }
  end(frame);
}

export const callHooks = {
  at,
  pass(scope: Given, stop: number, value: unknown): unknown {
    if (switches.on) at(scope, stop);
    return value;
  },
  returns(given: Given, value: unknown): unknown {
    if (!switches.on) return value;
    inFrame(given, (frame) => {
      wake(frame);
      frame.result = { verb: "return", value, line: frame.line };
      // An async generator awaits what it returns.
      if (frame.own.site.isAsync && frame.own.site.isGenerator) pause(frame, "await");
    });
    return value;
  },
  /** At a function's closing brace. */
  ends(given: Given, stop: number): void {
    inFrame(given, (frame, scope) => {
      moveTo(frame, scope, stopOf(stop));
      frame.result = undefined;
    });
  },
  /** The error may yet be caught in this call. */
  threw(scope: Given, error: unknown): never {
    restoreMessage(error);
    inFrame(scope, (frame) => noteError(frame, error));
    throw error;
  },
  failed(given: Given, error: unknown): never {
    restoreMessage(error);
    inFrame(given, (frame) => {
      noteError(frame, error);
      frame.result = { verb: "throw", value: error };
      // It becomes a rejection, and goes no further.
      if (frame.own.site.isAsync) unwinding.errors = [];
    });
    throw error;
  },
  forgetError(): void {
    unwinding.errors = [];
  },
  leave(scope: Given): void {
    if (switches.on) inFrame(scope, leave);
  },
};
