// examples/closures-as-objects/heap-cost.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-cost
// or, on Node 26: node examples/closures-as-objects/heap-cost.ts

import { createHeap } from "./heap.ts";

for (const size of [100, 1_000, 10_000, 100_000]) {
  let comparisons = 0;
  const heap = createHeap<number>((a, b) => {
    comparisons += 1;
    return a - b;
  });
  for (let n = size; n > 0; n--) heap.push(n);
  while (heap.size > 0) heap.pop();
  const each = Math.round(comparisons / size);
  console.log(`${size} items: ${each} comparisons per item`);
}

// which outputs:
// 100 items: 13 comparisons per item
// 1000 items: 22 comparisons per item
// 10000 items: 33 comparisons per item
// 100000 items: 43 comparisons per item
