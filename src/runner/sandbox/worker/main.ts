// The script of the sandbox's worker. It makes the realm resemble Node, then runs one program.
import "./dispose-symbols.ts";
import { limits } from "../../../execute/model.ts";
import type { CheckHost, CheckResult } from "../../../exercise/host.ts";
import { createConsole } from "../console/console.ts";
import { EventLoop } from "./event-loop.ts";
import { util } from "../console/formatter.ts";
import { correctInspection } from "../console/inspection.ts";
import { playgroundPath } from "../../sources/paths.ts";
import { imitateNode, imitateWindow } from "./globals.ts";
import { Modules } from "./modules.ts";
import { namedByKey } from "./names.ts";
import { Outbox } from "./outbox.ts";
import { withAnswers, withoutAnswers } from "../console/placeholders.ts";
import { Printer } from "../console/printer.ts";
import { isFalseAlarm } from "../console/promises.ts";
import { hooksName, type Program } from "../protocol.ts";
import { record } from "./recording.ts";
import { Stacks } from "./stacks.ts";
import { describeThrown, noteRejections, noteThrown, stackOf } from "./thrown.ts";
import { createTimers } from "./timers.ts";

const longestErrorText = 10_000;

function run(program: Program, port: MessagePort): void {
  const modules = new Modules(program);
  const outbox = new Outbox(port);
  const printer = new Printer(outbox);
  const stacks = new Stacks(modules);
  let hasEvaluated = false;

  // Set before the timers are replaced, so that it keeps nothing alive.
  setTimeout(() => {
    outbox.end({ ending: { kind: "timed-out", seconds: limits.seconds, busy: false } });
  }, limits.seconds * 1000);
  const loop = new EventLoop(() => {
    outbox.end({ ending: { kind: hasEvaluated ? "finished" : "unsettled" } });
  });

  function fail(value: unknown, rejected = false): void {
    recorder?.finish({ error: value });
    const thrown = describeThrown(value, rejected);
    const line = modules.editedLineIn(stackOf(value) ?? "");
    printer.close(modules.withNames(thrown.text.slice(0, longestErrorText)), (text) => {
      outbox.end({ ending: { ...thrown, text }, line });
    });
  }
  addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.error ?? event.message);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    if (!isFalseAlarm(event.promise)) fail(event.reason, true);
  });

  const hooks = {
    util,
    thrown: noteThrown,
    caught: (error: unknown) => stacks.adopt(error),
    waitFor: loop.waitFor,
    loaded: loop.hold(),
  };
  Object.defineProperty(globalThis, hooksName, { value: hooks });
  const host: CheckHost = {
    report: (results) => outbox.reportChecks(results.map(withPromiseStates)),
    lineIn: (stack) => modules.editedLineIn(stack),
    only: program.recording?.checks,
    unrecorded: (work) => (recorder ? recorder.unrecorded(work) : work()),
  };
  // Only an exercise's entry is not the edited block. Anywhere else, checks print their results.
  if (program.scripts.at(-1)?.path !== program.edited) {
    Object.defineProperty(globalThis, Symbol.for("which-outputs/check"), { value: host });
  }
  const timers = createTimers(loop, fail, modules.isClassicScript);
  Object.assign(
    globalThis,
    { console: namedByKey(createConsole(printer, stacks)) },
    namedByKey(timers),
  );
  imitateNode(outbox, printer);
  if (program.edited === playgroundPath("js")) imitateWindow(printer);
  correctInspection(printer, stacks);
  noteRejections();
  stacks.install();
  const recorder = program.recording && record(program.recording, port, outbox, printer);
  port.postMessage("started");
  modules.evaluate(() => (hasEvaluated = true), fail);
}

/** The formatter leaves a placeholder for a promise's state, and only printing fills those in. */
function withPromiseStates(result: CheckResult): CheckResult {
  if (!result.failure) return result;
  const received = withoutAnswers(withAnswers(result.failure.received));
  return { ...result, failure: { ...result.failure, received } };
}

addEventListener(
  "message",
  ({ data, ports: [port] }: MessageEvent<Program>) => port && run(data, port),
  { once: true },
);
