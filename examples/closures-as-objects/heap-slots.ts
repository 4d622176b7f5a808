// examples/closures-as-objects/heap-slots.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/heap-slots
// or, on Node 26: node examples/closures-as-objects/heap-slots.ts

export interface Slots {
  isBefore(i: number, j: number): boolean;
  swap(i: number, j: number): void;
}

export function slotsOf<T extends {}>(
  items: T[],
  compare: (a: T, b: T) => number,
): Slots {
  return {
    isBefore: (i, j) => {
      const a = items[i];
      const b = items[j];
      return a !== undefined && b !== undefined && compare(a, b) < 0;
    },
    swap: (i, j) => {
      const a = items[i];
      const b = items[j];
      if (a === undefined || b === undefined) return;
      items[i] = b;
      items[j] = a;
    },
  };
}

// which outputs: nothing
