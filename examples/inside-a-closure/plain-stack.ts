// examples/inside-a-closure/plain-stack.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/plain-stack
// or, on Node 26: node examples/inside-a-closure/plain-stack.ts

export function makePlain<T>() {
  const items: T[] = [];
  return {
    push: (item: T) => {
      items.push(item);
    },
    pop: () => items.pop(),
    size: () => items.length,
  };
}

// which outputs: nothing
