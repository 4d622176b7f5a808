// examples/inside-a-closure/shared-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/shared-scope
// or, on Node 26: node examples/inside-a-closure/shared-scope.ts

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const watched = new Map<string, WeakRef<number[]>>();

function load(label: string): number[] {
  const data = new Array<number>(1_000_000).fill(1);
  watched.set(label, new WeakRef(data));
  return data;
}

function plain(): () => number {
  const data = load("plain");
  const count = data.length;
  return () => count;
}

function checked(): () => number {
  const data = load("checked");
  const count = data.length;
  const isValid = () => data.every((n) => n > 0);
  if (!isValid()) throw new RangeError("Bad data");
  return () => count;
}

const counters = [plain(), checked()];

// A WeakRef holds its target until the current task has ended.
await new Promise((resolve) => setTimeout(resolve));
setFlagsFromString("--expose-gc");
runInNewContext("gc()");

for (const [label, ref] of watched) {
  console.log(`${label}:`, ref.deref() ? "still in memory" : "freed");
}
console.log("counts:", ...counters.map((counter) => counter()));

// which outputs:
// plain: freed
// checked: still in memory
// counts: 1000000 1000000
