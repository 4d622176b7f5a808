// examples/inside-a-closure/collect-garbage.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/collect-garbage
// or, on Node 26: node examples/inside-a-closure/collect-garbage.ts

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

export async function collectGarbage(): Promise<void> {
  // A new WeakRef does hold its object until the running code pauses.
  await new Promise((resolve) => setTimeout(resolve));
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
}

// which outputs: nothing
