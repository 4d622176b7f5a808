// examples/closures-as-objects/heap-rise.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-rise
// or, on Node 26: node examples/closures-as-objects/heap-rise.ts

import type { Slots } from "./heap-slots.ts";

export function rise(slots: Slots, start: number): void {
  let at = start;
  while (at > 0) {
    const parent = Math.floor((at - 1) / 2);
    if (!slots.isBefore(at, parent)) return;
    slots.swap(at, parent);
    at = parent;
  }
}

// which outputs: nothing
