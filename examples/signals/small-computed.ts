// examples/signals/small-computed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/small-computed
// or, on Node 26: node examples/signals/small-computed.ts

import { isStale } from "./first-computed.ts";
import { noteRead, track, type Reads } from "./tracking.ts";

export function computed<T>(formula: () => T) {
  const reads: Reads = new Map();
  let saved: { value: T } | undefined;

  function get(): T {
    try {
      if (saved === undefined || isStale(reads)) {
        saved = undefined; // In case the next line throws.
        saved = { value: track(reads, formula) };
      }
      return saved.value;
    } finally {
      for (const source of reads.keys()) noteRead(source);
    }
  }

  return { get };
}

// which outputs: nothing
