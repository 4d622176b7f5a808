// examples/closures-as-objects/priority-queue.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npx which-outputs run closures-as-objects/priority-queue
// or, on Node 26: node examples/closures-as-objects/priority-queue.ts

import { createHeap } from "./heap.ts";
import type { PriorityQueue } from "./queue-type.ts";

type Entry<T> = { task: T; priority: number; ticket: number };

function byUrgency<T>(a: Entry<T>, b: Entry<T>): number {
  // Infinity - Infinity is NaN, which `||` also treats as a tie.
  return a.priority - b.priority || a.ticket - b.ticket;
}

export function createPriorityQueue<T>(
  initial: Iterable<readonly [T, number]> = [],
): PriorityQueue<T> {
  // A task that leaves maps to undefined until the next sweep. V8 slows
  // down badly if a big Map keeps deleting and setting the same key.
  let live = new Map<T, Entry<T> | undefined>();
  let heap = createHeap<Entry<T>>(byUrgency);
  let size = 0;
  let tickets = 0;

  const has = (task: T): boolean => live.get(task) !== undefined;
  const entries = (): Entry<T>[] =>
    [...live.values()].filter((entry) => entry !== undefined);

  function sweep(): void {
    if (Math.max(heap.size, live.size) <= 2 * size) return;
    const kept = entries();
    live = new Map(kept.map((entry) => [entry.task, entry]));
    heap = createHeap<Entry<T>>(byUrgency);
    for (const entry of kept) heap.push(entry);
  }

  function add(task: T, priority = 0): void {
    if (typeof priority !== "number" || Number.isNaN(priority)) {
      throw new RangeError("A priority must be a number, and not NaN");
    }
    if (!has(task)) size += 1;
    const entry = { task, priority, ticket: tickets++ };
    live.set(task, entry);
    heap.push(entry);
    sweep();
  }

  function remove(task: T): void {
    if (!has(task)) throw new RangeError("No such task");
    live.set(task, undefined);
    size -= 1;
    sweep();
  }

  function pop(): T {
    for (let entry = heap.pop(); entry; entry = heap.pop()) {
      if (live.get(entry.task) !== entry) continue;
      remove(entry.task);
      return entry.task;
    }
    throw new RangeError("The queue is empty");
  }

  function toString(): string {
    const sorted = entries().sort(byUrgency);
    const pairs = sorted.map(
      ({ task, priority }) => `${String(task)}: ${priority}`,
    );
    return `PriorityQueue(${pairs.join(", ")})`;
  }

  for (const [task, priority] of initial) add(task, priority);

  return {
    add,
    remove,
    pop,
    has,
    toString,
    get size() {
      return size;
    },
    [Symbol.iterator]: () => {
      const sorted = entries().sort(byUrgency);
      return sorted.map(({ task }) => task).values();
    },
    [Symbol.for("nodejs.util.inspect.custom")]: toString,
  };
}

// which outputs: nothing
