// examples/closures-as-objects/heap-ties.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-ties
// or, on Node 26: node examples/closures-as-objects/heap-ties.ts

import { createHeap } from "./heap.ts";

type Entry = { task: string; priority: number };
const heap = createHeap<Entry>((a, b) => a.priority - b.priority);
for (const task of ["first", "second", "third"]) {
  heap.push({ task, priority: 5 });
}

while (heap.size > 0) console.log(heap.pop()?.task);

// which outputs:
// first
// third
// second
