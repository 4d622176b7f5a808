// examples/algorithms-as-objects/events.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/events
// or, on Node 26: node examples/algorithms-as-objects/events.ts

import type { Job } from "./jobs.ts";

export type Event =
  | { kind: "finish" | "arrive"; time: number; job: Job }
  | { kind: "stop"; time: number }
  | { kind: "start"; time: number };

const rank = { finish: 0, stop: 1, arrive: 2, start: 3 };

export function byTime(a: Event, b: Event): number {
  return a.time - b.time || rank[a.kind] - rank[b.kind];
}

// which outputs: nothing
