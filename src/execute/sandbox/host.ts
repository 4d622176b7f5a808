// A child process that runs one program at a time, each in a new thread, and watches it from
// outside: a thread's own resource limits do not count buffers and cannot stop a busy loop.
import { fstatSync, readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { Worker } from "node:worker_threads";
import { isPastFailure, limits, secondsAfterFailure, type Ending } from "../model.ts";
import type { Program, Report } from "./protocol.ts";

const memoryLimit = limits.memoryMegabytes * 2 ** 20;
const watchMs = 20;
const unsettledAwaitStatus = 13;

const isRestricted = process.execArgv.includes("--permission");
const scripts = [...(isRestricted ? ["sqlite-ban.ts"] : []), "prelude.ts"].map((name) =>
  stripTypeScriptTypes(readFileSync(new URL(name, import.meta.url), "utf8")),
);
const prelude = `"use strict"; {${scripts.join("} {")}}\n//# sourceURL=which-outputs`;
// Each thread would spend milliseconds decoding the whole prelude from an address.
const preludeLoader = `data:text/javascript,${encodeURIComponent(
  `Function(process.getBuiltinModule("node:worker_threads").workerData.prelude)()`,
)}`;
const permissions = process.execArgv.filter((flag) => /^--(permission|allow-fs)/.test(flag));

// Windows hands a child PATH, USERNAME and others, whatever it was meant to get. Node itself needs
// SYSTEMROOT there, so that is kept from the threads alone.
const { TZ, LC_ALL } = process.env;
for (const name of isRestricted ? Object.keys(process.env) : []) {
  if (!/^(TZ|LC_ALL|SYSTEMROOT)$/i.test(name)) delete process.env[name];
}

async function run(program: Program): Promise<Report> {
  const { promise, resolve } = Promise.withResolvers<Report>();
  let reported: Partial<Report> = {};
  const stop = (ending: Ending): void =>
    resolve({ ending, loaded: [], checks: reported.checks, started: reported.started });
  const before = { memory: process.memoryUsage.rss(), output: fstatSync(1).size };

  const worker = new Worker(new URL(program.entry), {
    workerData: { program, memoryLimit, prelude },
    env: isRestricted ? { TZ, LC_ALL } : undefined,
    execArgv: [
      ...permissions,
      "--disable-warning=MODULE_TYPELESS_PACKAGE_JSON",
      ...[...(program.observer?.modules ?? []), preludeLoader].map((url) => `--import=${url}`),
    ],
    // The stack is as deep as a main thread's, so that recursion overflows where it would there.
    resourceLimits: { maxOldGenerationSizeMb: limits.memoryMegabytes, stackSizeMb: 1.15 },
  });

  const watch = setInterval(() => {
    if (fstatSync(1).size - before.output > limits.outputMegabytes * 2 ** 20) {
      stop({ kind: "too-much-output" });
    }
    if (process.memoryUsage.rss() - before.memory > memoryLimit) stop({ kind: "out-of-memory" });
    worker.getHeapStatistics().then(
      (heap) => heap.external_memory > memoryLimit && stop({ kind: "out-of-memory" }),
      () => "The thread has not started yet, or has just ended.",
    );
  }, watchMs);
  const deadline = setTimeout(() => {
    const busy = worker.performance.eventLoopUtilization().utilization > 0.5;
    stop({ kind: "timed-out", seconds: program.seconds, busy });
  }, program.seconds * 1000);

  // On a busy machine a thread is slow to start, which should not count against the example.
  worker.on("online", () => deadline.refresh());

  let failure: Ending | undefined;
  let lastChecks: typeof deadline | undefined;
  worker.on("message", (message: Partial<Report>) => {
    reported = { ...reported, ...message };
    if (!isPastFailure(reported.checks)) return;
    const ending = { kind: "timed-out", seconds: secondsAfterFailure, busy: true } as const;
    lastChecks ??= setTimeout(() => stop(ending), secondsAfterFailure * 1000);
  });
  worker.on("error", (error: NodeJS.ErrnoException | undefined) => {
    if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") stop({ kind: "out-of-memory" });
    failure = { kind: "crashed", reason: error?.message ?? "it threw" };
  });
  worker.on("exit", (status) => {
    const report: Report = { ending: failure ?? { kind: "finished" }, loaded: [], ...reported };
    if (report.ending.kind === "finished" && status !== 0) {
      report.ending =
        status === unsettledAwaitStatus ? { kind: "unsettled" } : { kind: "exited", status };
    }
    resolve(report);
  });

  const first = await promise;
  clearInterval(watch);
  clearTimeout(deadline);
  clearTimeout(lastChecks);
  return first;
}

process.on("message", (program: Program) => {
  void run(program).then((report) => process.send?.(report, undefined, {}, () => {}));
});
process.send?.("ready", undefined, {}, () => {});
// The channel closes however the parent ends, Ctrl-C and SIGKILL included. The negative id takes
// along any process that a trusted example started.
process.on("disconnect", () => {
  process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
});
