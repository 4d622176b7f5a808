// examples/closures-as-objects/heap-sink.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-sink
// or, on Node 26: node examples/closures-as-objects/heap-sink.ts

import type { Slots } from "./heap-slots.ts";

export function sink(slots: Slots): void {
  let at = 0;
  while (true) {
    const left = 2 * at + 1;
    const right = 2 * at + 2;
    const child = slots.isBefore(right, left) ? right : left;
    if (!slots.isBefore(child, at)) return;
    slots.swap(at, child);
    at = child;
  }
}

// which outputs: nothing
