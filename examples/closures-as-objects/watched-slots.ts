// examples/closures-as-objects/watched-slots.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/watched-slots
// or, on Node 26: node examples/closures-as-objects/watched-slots.ts

import { slotsOf, type Slots } from "./heap-slots.ts";

export function show(caption: string, items: number[]): void {
  console.log(`${caption}: [${items.join(", ")}]`);
}

export function watchedSlots(items: number[]): Slots {
  const slots = slotsOf(items, (a, b) => a - b);
  return {
    isBefore: slots.isBefore,
    swap: (i, j) => {
      slots.swap(i, j);
      show(`swap ${items[j]} and ${items[i]}`, items);
    },
  };
}

// which outputs: nothing
