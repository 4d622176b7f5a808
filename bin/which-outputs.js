#!/usr/bin/env node
// Runs on any Node from 20, and hands over to the pinned one, which fixes the wording of outputs.
import { spawn } from "node:child_process";
import module from "node:module";
import { fileURLToPath } from "node:url";
import { findRuntime } from "./runtime.js";

const runtime = findRuntime();
if (runtime === undefined) {
  console.error(
    `which-outputs needs Node 26, and its own copy is not installed for ${process.platform} on ${process.arch}.\n` +
      "Install it again with optional dependencies, or run it with Node 26 or later.",
  );
  process.exitCode = 2;
} else if (runtime === process.execPath) {
  module.enableCompileCache();
  await import("./erase-types.js");
  const { main } = await import("../src/cli/main.ts");
  process.exitCode = await main(process.argv.slice(2));
} else {
  const child = spawn(runtime, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
