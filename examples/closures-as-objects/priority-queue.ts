// examples/closures-as-objects/priority-queue.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/priority-queue
// or, on Node 26: node examples/closures-as-objects/priority-queue.ts

import { createCore } from "./queue-core.ts";
import { byUrgency } from "./queue-entry.ts";
import type { PriorityQueue } from "./queue-type.ts";

export function createPriorityQueue<T>(
  initial: Iterable<readonly [T, number]> = [],
): PriorityQueue<T> {
  const { add, remove, pop, register } = createCore<T>();
  for (const [task, priority] of initial) add(task, priority);

  const sorted = () => register.entries().sort(byUrgency);
  const tasks = () => sorted().map((entry) => entry.task);
  const pairs = () =>
    sorted().map((entry) => `${String(entry.task)}: ${entry.priority}`);
  const toString = () => `PriorityQueue(${pairs().join(", ")})`;

  return {
    add,
    remove,
    pop,
    toString,
    has: (task) => register.get(task) !== undefined,
    get size() {
      return register.size();
    },
    [Symbol.iterator]: () => tasks().values(),
    [Symbol.for("nodejs.util.inspect.custom")]: toString,
  };
}

// which outputs: nothing
