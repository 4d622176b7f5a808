// examples/closures-as-objects/bare-bag.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/bare-bag
// or, on Node 26: node examples/closures-as-objects/bare-bag.ts

import { createSortedQueue } from "./sorted-queue.ts";

const todo = createSortedQueue();
todo.add("fish", 5);

console.log(`in a string: ${todo}`);
for (const task of todo) console.log(task);

// which outputs:
// Compiler error TS2488: Type '{ add: (task: string, priority?: number) => void; remove: (task: string) => void; pop: () => string; has: (task: string) => boolean; list: () => string[]; }' must have a '[Symbol.iterator]()' method that returns an iterator.
// in a string: [object Object]
// Uncaught TypeError: todo is not iterable
