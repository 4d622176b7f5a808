import { start } from "../support/project.ts";

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Waits for a started program, and refuses to count a run that failed. */
export async function succeeded({ done }) {
  const { status, stdout, stderr } = await done;
  if (status !== 0) throw new Error(`A benchmarked command failed:\n${stdout}${stderr}`);
  return stdout + stderr;
}

export async function seconds(work) {
  const before = performance.now();
  await work();
  return (performance.now() - before) / 1000;
}

/** The highest total resident memory of a program and all its descendants. Sampling slows it. */
export async function peakMegabytes(program) {
  let peak = 0;
  while (program.child.exitCode === null) {
    const table = await succeeded(start("ps", ["-A", "-o", "pid=,ppid=,rss="], {}));
    const rows = table
      .trim()
      .split("\n")
      .map((row) => row.trim().split(/\s+/).map(Number));
    const family = new Set([program.child.pid]);
    for (const id of family) for (const [pid, parent] of rows) if (parent === id) family.add(pid);
    const total = rows.filter(([pid]) => family.has(pid)).reduce((sum, row) => sum + row[2], 0);
    peak = Math.max(peak, total / 1024);
  }
  await succeeded(program);
  return peak;
}
