// examples/closures-as-objects/queue-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/queue-type
// or, on Node 26: node examples/closures-as-objects/queue-type.ts

/** Distinct tasks. A loop lists them in order, and removes none. */
export interface PriorityQueue<T> extends Iterable<T> {
  /** Adds a task. One that is already queued counts as newly added. */
  add(task: T, priority?: number): void;
  /** Removes a task. Throws if it is not in the queue. */
  remove(task: T): void;
  /**
   * Removes and returns the task with the lowest priority number, or
   * the earliest added among equals. Throws if the queue is empty.
   */
  pop(): T;
  has(task: T): boolean;
  readonly size: number;
  toString(): string;
}

// which outputs: nothing
