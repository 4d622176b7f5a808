// examples/closures-as-objects/lazy-removal.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/lazy-removal
// or, on Node 26: node examples/closures-as-objects/lazy-removal.ts

type Entry = { task: string; priority: number };
const heap: Entry[] = [];
const current = new Map<string, Entry>();

function add(task: string, priority: number): void {
  const entry = { task, priority };
  heap.push(entry);
  current.set(task, entry);
}

add("play", 3);
add("play", 10);

for (const entry of heap) {
  const counts = current.get(entry.task) === entry;
  console.log(entry.task, entry.priority, counts ? "counts" : "stale");
}

// which outputs:
// play 3 stale
// play 10 counts
