import { format } from "node:util";

/**
 * Runs the command in this process, which saves starting Node and loading the parsers each time.
 * It borrows the working folder and the console, so calls must not overlap.
 */
export async function callCommand(cwd, args) {
  const { main } = await import("../../src/cli/main.ts");
  const printed = { stdout: "", stderr: "" };
  const before = { cwd: process.cwd(), log: console.log, error: console.error };
  const listeners = process.stdout.listeners("error");
  console.log = (...values) => (printed.stdout += `${format(...values)}\n`);
  console.error = (...values) => (printed.stderr += `${format(...values)}\n`);
  process.chdir(cwd);
  try {
    const status = await main(args);
    return { status, signal: null, ...printed };
  } finally {
    process.chdir(before.cwd);
    Object.assign(console, { log: before.log, error: before.error });
    process.stdout.removeAllListeners("error");
    for (const listener of listeners) process.stdout.on("error", listener);
  }
}
