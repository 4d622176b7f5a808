// examples/inside-a-closure/stack-factory.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/stack-factory
// or, on Node 26: node examples/inside-a-closure/stack-factory.ts

export interface Stack<T> {
  push(item: T): void;
  pop(): T | undefined;
  readonly length: number;
}

export function makeStack<T>(): Stack<T> {
  const items: T[] = [];
  return {
    push: (item) => {
      items.push(item);
    },
    pop: () => items.pop(),
    get length() {
      return items.length;
    },
  };
}

// which outputs: nothing
