// examples/signals/small-effect.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/small-effect
// or, on Node 26: node examples/signals/small-effect.ts

import { track, type Reads } from "./tracking.ts";

export function effect(work: () => void): () => void {
  const reads: Reads = new Map();

  function stop(): void {
    for (const source of reads.keys()) source.subscribers.delete(run);
  }

  function run(): void {
    stop();
    track(reads, work);
    for (const source of reads.keys()) source.subscribers.add(run);
  }

  run();
  return stop;
}

// which outputs: nothing
