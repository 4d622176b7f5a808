// examples/signals/effects.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/effects
// or, on Node 26: node examples/signals/effects.ts

import { batch, pending } from "./batch.ts";
import { track, type Reads } from "./tracking.ts";
import { isStale, refuseInFormula } from "./values.ts";

let family: Set<() => void> | undefined;

export function effect(work: () => void): () => void {
  refuseInFormula();
  const reads: Reads = new Map();
  const children = new Set<() => void>();
  const siblings = family;
  let job: (() => void) | undefined = work;

  function release(): void {
    for (const source of reads.keys()) source.subscribers.delete(wake);
    reads.clear();
    for (const stopChild of children) stopChild();
  }
  function wake(): void {
    release();
    pending.add(run);
  }
  function run(): void {
    if (job === undefined) return;
    const outer = family;
    family = children;
    try {
      track(reads, job);
    } finally {
      family = outer;
      if (job === undefined) release();
      else if (isStale(reads)) wake();
      else for (const s of reads.keys()) s.subscribers.add(wake);
    }
  }
  function stop(): void {
    job = undefined;
    siblings?.delete(stop);
    release();
  }

  siblings?.add(stop);
  try {
    batch(run);
  } catch (error) {
    stop(); // The caller will not receive `stop`, so we call it.
    throw error;
  }
  return stop;
}

// which outputs: nothing
