// The script of the sandbox's worker. It makes the realm resemble Node, then runs one program.
import "./dispose-symbols.ts";
import util from "node-inspect-extracted";
import { limits } from "../../execute/model.ts";
import type { CheckHost } from "../../exercise/host.ts";
import { createConsole } from "./console.ts";
import { EventLoop } from "./event-loop.ts";
import { correctInspection } from "./inspection.ts";
import { Modules } from "./modules.ts";
import { Outbox } from "./outbox.ts";
import { hooksName, type Program } from "./protocol.ts";
import { describeThrown, noteThrown, stackOf } from "./thrown.ts";
import { createTimers } from "./timers.ts";

const longestErrorText = 10_000;

function run(program: Program, port: MessagePort): void {
  const modules = new Modules(program);
  const outbox = new Outbox(port);
  let hasEvaluated = false;

  // Set before the timers are replaced, so that it keeps nothing alive.
  setTimeout(() => {
    outbox.end({ ending: { kind: "timed-out", seconds: limits.seconds, busy: false } });
  }, limits.seconds * 1000);
  const loop = new EventLoop(() => {
    outbox.end({ ending: { kind: hasEvaluated ? "finished" : "unsettled" } });
  });

  function fail(value: unknown, rejected: boolean, place = ""): void {
    const thrown = describeThrown(value, rejected);
    outbox.end({
      ending: { ...thrown, text: modules.withNames(thrown.text.slice(0, longestErrorText)) },
      line: modules.editedLineIn(`${stackOf(value)}\n at ${place}`),
    });
  }
  addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.error, false, `${event.filename}:${event.lineno}`);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    fail(event.reason, true);
  });

  const hooks = { util, thrown: noteThrown, waitFor: loop.waitFor, loaded: loop.hold() };
  Object.defineProperty(globalThis, hooksName, { value: hooks });
  const host: CheckHost = {
    running: (title) => outbox.running(title),
    lineIn: (stack) => modules.editedLineIn(stack),
  };
  Object.defineProperty(globalThis, Symbol.for("which-outputs/check"), { value: host });
  imitateNode(outbox, loop);
  port.postMessage("started");
  // Unlike a rejection, a reported error brings the place of an import that does not link.
  modules.evaluate().then(() => (hasEvaluated = true), reportError);
}

function imitateNode(outbox: Outbox, loop: EventLoop): void {
  const decoder = new TextDecoder();
  const stream = {
    write(chunk: string | Uint8Array): boolean {
      outbox.print(typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }));
      return true;
    },
  };
  const process = {
    env: {},
    stdout: stream,
    stderr: stream,
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]): void =>
      queueMicrotask(() => callback(...args)),
    exit: (status = 0): void => outbox.end({ ending: { kind: "exited", status } }),
  };
  const console = createConsole((text) => outbox.print(text));
  Object.assign(globalThis, { console, process, global: globalThis }, createTimers(loop));
  correctInspection();

  // Node has none of these, and they would get around the outbox's limits or end the run unseen.
  for (const name of ["postMessage", "close", "Worker"]) Reflect.deleteProperty(globalThis, name);
}

addEventListener(
  "message",
  ({ data, ports: [port] }: MessageEvent<Program>) => port && run(data, port),
  { once: true },
);
