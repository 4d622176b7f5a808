// examples/closures-as-objects/heap.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap
// or, on Node 26: node examples/closures-as-objects/heap.ts

import { rise } from "./heap-rise.ts";
import { sink } from "./heap-sink.ts";
import { slotsOf } from "./heap-slots.ts";
import type { Heap } from "./heap-type.ts";

export type { Heap };

export function createHeap<T extends {}>(
  compare: (a: T, b: T) => number,
): Heap<T> {
  const items: T[] = [];
  const slots = slotsOf(items, compare);
  return {
    push: (item) => {
      items.push(item);
      rise(slots, items.length - 1);
    },
    pop: () => {
      slots.swap(0, items.length - 1);
      const first = items.pop();
      sink(slots);
      return first;
    },
    peek: () => items[0],
    sorted: () => items.toSorted(compare),
    get size() {
      return items.length;
    },
  };
}

// which outputs: nothing
