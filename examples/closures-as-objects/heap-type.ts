// examples/closures-as-objects/heap-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-type
// or, on Node 26: node examples/closures-as-objects/heap-type.ts

export interface Heap<T> {
  push(item: T): void;
  /** Removes and returns the first item, if there is one. */
  pop(): T | undefined;
  /** Returns the first item, and leaves it in the heap. */
  peek(): T | undefined;
  /** All of the items, in order, in a new array. */
  sorted(): T[];
  readonly size: number;
}

// which outputs: nothing
