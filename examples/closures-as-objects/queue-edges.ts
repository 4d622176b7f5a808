// examples/closures-as-objects/queue-edges.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/queue-edges
// or, on Node 26: node examples/closures-as-objects/queue-edges.ts

import { createPriorityQueue } from "./priority-queue.ts";

function attempt(label: string, action: () => unknown): void {
  try {
    console.log(`${label}:`, action());
  } catch (error) {
    console.log(`${label}:`, String(error));
  }
}

const queue = createPriorityQueue<number | undefined>();
queue.add(NaN, Infinity);
queue.add(undefined, 1);

attempt("bad priority", () => queue.add(undefined, NaN));
attempt("unknown task", () => queue.remove(7));
attempt("first pop", queue.pop);
attempt("second pop", queue.pop);
attempt("third pop", queue.pop);

// which outputs:
// bad priority: RangeError: A priority must be a number, and not NaN
// unknown task: RangeError: No such task
// first pop: undefined
// second pop: NaN
// third pop: RangeError: The queue is empty
