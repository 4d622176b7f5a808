// examples/closures-as-objects/lazy-heap.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/lazy-heap
// or, on Node 26: node examples/closures-as-objects/lazy-heap.ts

import { createHeap } from "./heap.ts";
import { byUrgency, type Entry } from "./queue-entry.ts";
import type { createRegister } from "./queue-register.ts";

type Register<T> = ReturnType<typeof createRegister<T>>;

export function createLazyHeap<T>(register: Register<T>) {
  let heap = createHeap<Entry<T>>(byUrgency);

  function sweep(): void {
    if (heap.size <= 2 * register.size()) return;
    heap = createHeap<Entry<T>>(byUrgency);
    for (const entry of register.entries()) heap.push(entry);
  }

  function pop(): Entry<T> {
    while (true) {
      const entry = heap.pop();
      if (!entry) throw new RangeError("The queue is empty");
      if (register.get(entry.task) === entry) return entry;
    }
  }

  const push = (entry: Entry<T>) => heap.push(entry);
  return { push, pop, sweep, stored: () => heap.size };
}

// which outputs: nothing
