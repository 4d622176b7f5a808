// examples/closures-as-objects/put-off.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/put-off
// or, on Node 26: node examples/closures-as-objects/put-off.ts

import { createSortedQueue } from "./sorted-queue.ts";

const todo = createSortedQueue();
todo.add("play", 3);
todo.add("fish", 5);
todo.add("play", 5);

console.log(todo.list().join(", "));

// which outputs:
// fish, play
