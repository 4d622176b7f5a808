// examples/closures-as-objects/queue-register.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/queue-register
// or, on Node 26: node examples/closures-as-objects/queue-register.ts

import type { Entry } from "./queue-entry.ts";

export function createRegister<T>() {
  let current = new Map<T, Entry<T> | undefined>();
  let size = 0;

  const entries = () =>
    [...current.values()].filter((entry) => entry !== undefined);
  const get = (task: T) => current.get(task);

  function set(entry: Entry<T>): void {
    if (!get(entry.task)) size += 1;
    current.set(entry.task, entry);
  }

  function remove(task: T): void {
    if (!get(task)) throw new RangeError("No such task");
    current.set(task, undefined);
    size -= 1;
    if (current.size > 2 * size) {
      current = new Map(entries().map((entry) => [entry.task, entry]));
    }
  }

  return { entries, get, set, remove, size: () => size };
}

// which outputs: nothing
