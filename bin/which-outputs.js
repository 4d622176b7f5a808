#!/usr/bin/env node
// Runs on any Node from 20, and hands over to the pinned one, which fixes the wording of outputs.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findRuntime } from "./runtime.js";
import { SetupError } from "./setup-error.js";
import { prepareSource } from "./tools.js";

const args = process.argv.slice(2);

/** @param {string} runtime */
function handOver(runtime) {
  const child = spawn(runtime, [fileURLToPath(import.meta.url), ...args], { stdio: "inherit" });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

try {
  const runtime = findRuntime();
  if (runtime === process.execPath) {
    await prepareSource();
    const { main } = await import("../src/cli/main.ts");
    process.exitCode = await main(args);
  } else {
    handOver(runtime);
  }
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
