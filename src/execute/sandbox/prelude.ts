// Runs in each example's thread, before the example. The host passes it as text, so it may import
// nothing but Node's own modules and types.
"use strict";

import type { Writable } from "node:stream";
import type { CheckHost } from "../../exercise/host.ts";
import type { Ending, Thrown } from "../model.ts";
import type { Program, Report } from "./protocol.ts";

// Unlike an import, this does not evaluate every lazy export, which would double a thread's cost.
const fs = process.getBuiltinModule("node:fs");
const { registerHooks } = process.getBuiltinModule("node:module");
const { inspect } = process.getBuiltinModule("node:util");
const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");

// Taken now, in case the example replaces them.
const { writeSync } = fs;
const exit = process.exit.bind(process);
const { memoryUsage } = process;
const post = parentPort?.postMessage.bind(parentPort);

const { program, memoryLimit } = workerData as { program: Program; memoryLimit: number };
const loaded: string[] = [];
const requests: Report["requests"] = [];
let ending: Ending | undefined;
let stack: string | undefined;
let rejected = false;

registerHooks({
  resolve(specifier, context, nextResolve) {
    const block = program.scripts[context.parentURL ?? ""]?.imports[specifier];
    const url = typeof block === "string" ? block : specifier;
    if (url === block || url === program.entry) return { url, shortCircuit: true };
    const index = loaded.length;
    loaded[index] = "unresolved";
    const importer = context.parentURL ?? "";
    if (importer.startsWith("file:")) requests[requests.length] = [specifier, importer];
    let resolved;
    try {
      resolved = nextResolve(specifier, context);
    } catch (error) {
      const fallback = program.fallbacks[importer]?.[specifier];
      if (typeof fallback !== "string") throw error;
      resolved = { url: fallback, shortCircuit: true };
    }
    loaded[index] = resolved.url;
    return resolved;
  },
  load(url, context, nextLoad) {
    const source = program.scripts[url]?.text;
    if (source === undefined) return nextLoad(url, context);
    return { format: "module", source, shortCircuit: true };
  },
});

// These reach files without an import, and the cache must know.
const { getBuiltinModule, loadEnvFile } = process;
process.getBuiltinModule = (name: string) => {
  loaded[loaded.length] = name;
  return getBuiltinModule(name);
};
process.loadEnvFile = (file): void => {
  loaded[loaded.length] = "node:fs";
  loadEnvFile(file);
};

// A thread's streams are normally relayed, late and apart. Writing straight to the host's one
// output file keeps both in program order, and loses nothing when the thread is stopped.
function write(chunk: string | Uint8Array, encoding: BufferEncoding): void {
  const bytes = typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk;
  for (let done = 0; done < bytes.length;) done += writeSync(1, bytes, done);
}
for (const stream of [process.stdout, process.stderr] as Writable[]) {
  stream._writev = (chunks, done): void => {
    for (let i = 0; i < chunks.length; i++) write(chunks[i]?.chunk, chunks[i]?.encoding ?? "utf8");
    done();
  };
}

// On a reader's terminal such an example would sit and wait, whatever the page showed.
function refuseInput(): never {
  ending = { kind: "read-input" };
  return exit(1);
}
process.stdin.read = refuseInput;
for (const name of ["read", "readSync", "readFile", "readFileSync"] as const) {
  const read = fs[name] as (...args: unknown[]) => unknown;
  Object.assign(fs, {
    [name]: (...args: unknown[]): unknown =>
      args[0] === 0 || args[0] === "/dev/stdin" ? refuseInput() : read(...args),
  });
}
Object.assign(process.stdin, { fd: 0 });

if (program.answer) {
  const { url, lines } = program.answer;
  const frame = new RegExp(`${RegExp.escape(url)}:(\\d+)`, "g");
  const host: CheckHost = {
    report: (checks) => post?.({ checks }),
    lineIn: (trace) =>
      [...trace.matchAll(frame)].map(([, at]) => lines[Number(at) - 1]).find(Boolean),
  };
  Object.defineProperty(globalThis, Symbol.for("which-outputs/check"), { value: host });
}

function describe(value: unknown): Thrown {
  if (!Error.isError(value) && !(value instanceof Error)) {
    return { kind: "threw", text: inspect(value, { breakLength: Infinity }), rejected };
  }
  const { message, code } = value as NodeJS.ErrnoException;
  // Node, too, shows a subclass that sets no name of its own under its class's name.
  const className = value.constructor?.name;
  const name = value.name === "Error" && className ? className : `${value.name}`;
  stack = `${value.stack}`;
  const text = message ? `${name}: ${message}` : name;
  return { kind: "threw", name, text, code: typeof code === "string" ? code : undefined, rejected };
}

process.on("unhandledRejection", (reason) => {
  if (process.listenerCount("unhandledRejection") > 1) return;
  rejected = true;
  throw reason;
});
process.on("uncaughtExceptionMonitor", (error) => {
  const isHandled =
    process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (!isHandled) ending ??= describe(error);
  rejected = false;
});
process.exit = (status): never => {
  ending ??= { kind: "exited", status: Number(status ?? process.exitCode ?? 0) };
  return exit(status ?? process.exitCode);
};
process.on("exit", () => {
  // Buffers that were never written to escape the host's watch on resident memory.
  if (memoryUsage().arrayBuffers > memoryLimit) ending = { kind: "out-of-memory" };
  post?.({ ending: ending ?? { kind: "finished" }, stack, loaded, requests } satisfies Report);
});
