// examples/signals/first-computed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/first-computed
// or, on Node 26: node examples/signals/first-computed.ts

import { noteRead, track, type Reads } from "./tracking.ts";

export function isStale(reads: Reads): boolean {
  for (const source of reads.keys()) {
    if (source.version !== reads.get(source)) return true;
  }
  return false;
}

export function computed<T>(formula: () => T) {
  const reads: Reads = new Map();
  let saved: { value: T } | undefined;

  function get(): T {
    if (saved === undefined || isStale(reads)) {
      saved = { value: track(reads, formula) };
    }
    // Pass our notes on to whoever is reading us.
    for (const source of reads.keys()) noteRead(source);
    return saved.value;
  }

  return { get };
}

// which outputs: nothing
