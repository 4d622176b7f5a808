// examples/closures-as-objects/heap.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npx which-outputs run closures-as-objects/heap
// or, on Node 26: node examples/closures-as-objects/heap.ts

export interface Heap<T> {
  push(item: T): void;
  pop(): T | undefined;
  peek(): T | undefined;
  sorted(): T[];
  readonly size: number;
}

/** Items are objects, so `undefined` can only mean "no item". */
export function createHeap<T extends object>(
  compare: (a: T, b: T) => number,
): Heap<T> {
  const items: T[] = [];

  function rise(item: T, at: number): void {
    const above = Math.floor((at - 1) / 2);
    const parent = at > 0 ? items[above] : undefined;
    const moves = parent && compare(item, parent) < 0;
    items[at] = moves ? parent : item;
    if (moves) rise(item, above);
  }

  function sink(item: T, at: number): void {
    const left = items[2 * at + 1];
    const right = items[2 * at + 2];
    const goesRight = left && right && compare(right, left) < 0;
    const child = goesRight ? right : left;
    const moves = child && compare(child, item) < 0;
    items[at] = moves ? child : item;
    if (moves) sink(item, 2 * at + (goesRight ? 2 : 1));
  }

  return {
    push: (item) => rise(item, items.length),
    pop: () => {
      const first = items[0];
      const last = items.pop();
      if (last && items.length > 0) sink(last, 0);
      return first;
    },
    peek: () => items[0],
    sorted: () => items.toSorted(compare),
    get size() {
      return items.length;
    },
  };
}

// which outputs: nothing
