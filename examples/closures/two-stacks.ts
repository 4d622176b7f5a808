// examples/closures/two-stacks.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/two-stacks
// or, on Node 26: node examples/closures/two-stacks.ts

interface Stack<T> {
  push: (item: T) => void;
  pop: () => T | undefined;
}

function makeStack<T>(): Stack<T> {
  const items: T[] = [];
  return {
    push: (item) => {
      items.push(item);
    },
    pop: () => items.pop(),
  };
}

const a = makeStack<number>();
const b = makeStack<number>();
a.push(1);
b.push(2);
a.push(3);

console.log("popped from b:", b.pop());
console.log("popped from a:", a.pop());

// which outputs:
// popped from b: 2
// popped from a: 3
