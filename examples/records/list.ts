// examples/records/list.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/list
// or, on Node 26: node examples/records/list.ts

export type List<T> = {
  readonly head: T;
  readonly tail: List<T>;
} | null;

export function cons<T>(tail: List<T>, head: T): List<T> {
  return { head, tail };
}

export function toArray<T>(list: List<T>): T[] {
  const values: T[] = [];
  for (let cell = list; cell !== null; cell = cell.tail) {
    values.push(cell.head);
  }
  return values;
}

// which outputs: nothing
