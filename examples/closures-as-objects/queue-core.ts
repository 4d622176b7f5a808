// examples/closures-as-objects/queue-core.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/queue-core
// or, on Node 26: node examples/closures-as-objects/queue-core.ts

import { createLazyHeap } from "./lazy-heap.ts";
import { createRegister } from "./queue-register.ts";

export function createCore<T>() {
  const register = createRegister<T>();
  const heap = createLazyHeap(register);
  let tickets = 0;

  function add(task: T, priority = 0): void {
    if (typeof priority !== "number" || Number.isNaN(priority)) {
      throw new RangeError("A priority must be a number, and not NaN");
    }
    const entry = { task, priority, ticket: tickets++ };
    register.set(entry);
    heap.push(entry);
    heap.sweep();
  }
  function remove(task: T): void {
    register.remove(task);
    heap.sweep();
  }
  function pop(): T {
    const { task } = heap.pop();
    remove(task);
    return task;
  }
  return { add, remove, pop, register };
}

// which outputs: nothing
