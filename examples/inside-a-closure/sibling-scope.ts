// examples/inside-a-closure/sibling-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/sibling-scope
// or, on Node 26: node examples/inside-a-closure/sibling-scope.ts

import { collectGarbage } from "./collect-garbage.ts";

const watched = new Map<string, WeakRef<number[]>>();
function load(label: string): number[] {
  const data = new Array<number>(1_000_000).fill(1);
  watched.set(label, new WeakRef(data));
  return data;
}

function alone(): () => number {
  const data = load("alone");
  const count = data.length;
  return () => count;
}

function withSibling(): () => number {
  const data = load("with a sibling");
  const count = data.length;
  const isValid = () => data.every((n) => n > 0);
  if (!isValid()) throw new RangeError("Bad data");
  return () => count;
}

const counters = [alone(), withSibling()];
await collectGarbage();
for (const [label, ref] of watched) {
  console.log(`${label}:`, ref.deref() ? "still in memory" : "freed");
}
console.log("counts:", ...counters.map((counter) => counter()));

// which outputs:
// alone: freed
// with a sibling: still in memory
// counts: 1000000 1000000
