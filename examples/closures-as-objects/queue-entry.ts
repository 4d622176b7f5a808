// examples/closures-as-objects/queue-entry.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/queue-entry
// or, on Node 26: node examples/closures-as-objects/queue-entry.ts

export type Entry<T> = { task: T; priority: number; ticket: number };

export function byUrgency<T>(a: Entry<T>, b: Entry<T>): number {
  if (a.priority === b.priority) return a.ticket - b.ticket;
  return a.priority - b.priority;
}

// which outputs: nothing
