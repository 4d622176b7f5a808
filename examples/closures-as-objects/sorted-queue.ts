// examples/closures-as-objects/sorted-queue.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/sorted-queue
// or, on Node 26: node examples/closures-as-objects/sorted-queue.ts

export function createSortedQueue() {
  let entries: { task: string; priority: number }[] = [];

  const list = () => entries.map((entry) => entry.task);
  const has = (task: string) => list().includes(task);

  function remove(task: string): void {
    if (!has(task)) throw new RangeError("No such task");
    entries = entries.filter((entry) => entry.task !== task);
  }

  function add(task: string, priority = 0): void {
    if (has(task)) remove(task);
    entries.push({ task, priority });
    entries.sort((a, b) => a.priority - b.priority);
  }

  function pop(): string {
    const first = entries.shift();
    if (!first) throw new RangeError("The queue is empty");
    return first.task;
  }

  return { add, remove, pop, has, list };
}

// which outputs: nothing
