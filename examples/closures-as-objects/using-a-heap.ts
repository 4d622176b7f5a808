// examples/closures-as-objects/using-a-heap.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/using-a-heap
// or, on Node 26: node examples/closures-as-objects/using-a-heap.ts

import { createHeap } from "./heap.ts";

const heap = createHeap<number>((a, b) => a - b);
heap.push(5);
heap.push(3);
heap.push(8);

while (heap.size > 0) console.log(heap.pop());

// which outputs:
// 3
// 5
// 8
