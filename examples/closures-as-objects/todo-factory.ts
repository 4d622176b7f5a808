// examples/closures-as-objects/todo-factory.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/todo-factory
// or, on Node 26: node examples/closures-as-objects/todo-factory.ts

import type { PriorityQueue } from "./queue-type.ts";
import { createSortedQueue } from "./sorted-queue.ts";

export function createTodoList(
  initial: [string, number][],
): PriorityQueue<string> {
  const queue = createSortedQueue();
  for (const [task, priority] of initial) queue.add(task, priority);

  return {
    add: queue.add,
    remove: queue.remove,
    pop: queue.pop,
    has: queue.has,
    get size() {
      return queue.list().length;
    },
    toString: () => `Todo(${queue.list().join(", ")})`,
    [Symbol.iterator]: () => queue.list().values(),
  };
}

// which outputs: nothing
