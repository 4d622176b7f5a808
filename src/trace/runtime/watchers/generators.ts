// Looks on as generators are driven, whether by the program or by a loop, a spread or a `yield*`.
import { brief } from "../snapshot/brief.ts";
import { intercept } from "../disguise.ts";
import { asyncGeneratorPrototype, generatorPrototype } from "./generator-frames.ts";
import { finished, frames, looped, starting } from "./generator-frames.ts";
import { note } from "../effects.ts";
import { evaluationsOf } from "../evaluation/evaluation.ts";
import { isObject, ownValue } from "../reflection.ts";
import type { Frame } from "../scopes.ts";
import { guarded, switches } from "../session.ts";
import { begin, currentLine, pause, resume, stack } from "../stack.ts";
import { received, record, unwinding } from "../steps.ts";

const { apply } = Reflect;

type Method = "next" | "return" | "throw";

/** Whether the program calls the method itself, and not by way of a loop, a spread or a pattern. */
function isWrittenOut(method: Method): boolean {
  const caller = stack.at(-1);
  return !caller || !!evaluationsOf(caller).at(-1)?.expression.code.includes(method);
}

/** Gives the frame that is to act on the request, if it has started. */
function noteRequest(generator: object, method: Method, value: unknown): Frame | undefined {
  const request = `${method}(${value === undefined ? "" : brief(value)})`;
  const frame = frames.get(generator);
  const caller = stack.at(-1);
  const isDelegating =
    caller?.delegation &&
    caller.delegation.line === caller.line &&
    !caller.stop?.isLoopHead &&
    !isWrittenOut(method);
  if (isDelegating) caller.stop = caller.delegation;
  const { isLoopHead, code = "" } = caller?.stop ?? {};
  if (isLoopHead) looped.add(generator);
  const isFinished = frame ? frame.state === "done" : finished.has(generator);
  if (isFinished && method === "next" && currentLine())
    note({ kind: "notice", of: "finished generator" }, true);
  if (!isFinished && method === "next" && !isWrittenOut(method) && currentLine()) {
    const of = /^yield ?\*/.test(code) ? "yield* asks" : isLoopHead ? "loop asks" : "code asks";
    note({ kind: "notice", of, line: currentLine() });
  }
  if (method === "return" && frame?.state === "yield" && !isWrittenOut(method))
    note({ kind: "notice", of: looped.has(generator) ? "closed by loop" : "closed generator" });
  if (frame && frame.state !== "new") {
    frame.requests?.push(request);
    return frame;
  }
  if (method !== "next") {
    finished.add(generator);
    if (frame) frame.state = "done";
  } else if (frame) {
    begin(Object.assign(frame, { requests: [request] }));
  } else {
    Object.assign(starting, { generator, request });
  }
  return undefined;
}

function enter(generator: object, method: Method, value: unknown): boolean {
  if (frames.get(generator)?.state === "running") return false;
  const frame = noteRequest(generator, method, value);
  if (frame?.state !== "yield") return true;
  resume(frame);
  unwinding.errors = [];
  // At a `yield*` the request is only passed on.
  if (frame.stop?.code?.match(/^yield ?\*/)) return true;
  if (method === "return") frame.result = { verb: method, value, line: frame.line };
  if (method === "next") record("resume", frame, received(value));
  return true;
}

function exit(generator: object, result: unknown): void {
  const frame = frames.get(generator);
  if (frame?.state === "running")
    pause(frame, "yield", isObject(result) && ownValue(result, "value"));
  if (!frame && (!isObject(result) || ownValue(result, "done"))) finished.add(generator);
}

export function watchGenerators(): void {
  for (const method of ["next", "return", "throw"] as const) {
    intercept(generatorPrototype, method, (original, self, values) => {
      const isWatched =
        switches.on && isObject(self) && guarded(() => enter(self, method, values[0]));
      if (!isWatched) return apply(original, self, values);
      let result: unknown;
      try {
        return (result = apply(original, self, values));
      } finally {
        guarded(() => exit(self, result));
      }
    });
    // An async generator may put a request off, so its own code says when it resumes.
    intercept(asyncGeneratorPrototype, method, (original, self, values) => {
      if (isObject(self)) guarded(() => noteRequest(self, method, values[0]));
      return apply(original, self, values);
    });
  }
}
