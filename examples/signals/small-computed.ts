// examples/signals/small-computed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/small-computed
// or, on Node 26: node examples/signals/small-computed.ts

import { noteRead, track, type Reads } from "./tracking.ts";

export function computed<T>(formula: () => T) {
  const reads: Reads = new Map();
  let saved: { value: T } | undefined;

  function isStale(): boolean {
    return [...reads.keys()].some((s) => s.version !== reads.get(s));
  }

  function get(): T {
    try {
      if (saved === undefined || isStale()) {
        saved = undefined; // In case the formula throws.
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
