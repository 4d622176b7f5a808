// examples/closures-as-objects/borrowed-methods.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/borrowed-methods
// or, on Node 26: node examples/closures-as-objects/borrowed-methods.ts

import { createSortedQueue } from "./sorted-queue.ts";

const queue = createSortedQueue();
queue.add("fish", 5);
const finished = new Set(["code"]);

const day = { isWaiting: queue.has, isFinished: finished.has };

console.log("waiting:", day.isWaiting("fish"));
console.log("finished:", day.isFinished("code"));

// which outputs:
// waiting: true
// Uncaught TypeError: Method Set.prototype.has called on incompatible receiver #<Object>
