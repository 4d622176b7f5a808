// examples/signals/tracking.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/tracking
// or, on Node 26: node examples/signals/tracking.ts

// Stands for one signal.
export interface Source {
  version: number;
  subscribers: Set<() => void>;
}
// The notes: each source that was read, and its version then.
export type Reads = Map<Source, number>;

let current: Reads | undefined;

export function noteRead(source: Source): void {
  if (current === undefined || current.has(source)) return;
  current.set(source, source.version);
}

export function track<T>(reads: Reads, work: () => T): T {
  const outer = current;
  reads.clear();
  current = reads;
  try {
    return work();
  } finally {
    current = outer;
  }
}

// which outputs: nothing
