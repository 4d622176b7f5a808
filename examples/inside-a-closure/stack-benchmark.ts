// examples/inside-a-closure/stack-benchmark.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/stack-benchmark
// or, on Node 26: node examples/inside-a-closure/stack-benchmark.ts

import { measure } from "./measure.ts";
import { ArrayStack } from "./stack-class.ts";
import { makeStack } from "./stack-factory.ts";

function makePlain() {
  const items: number[] = [];
  return {
    push: (item: number) => {
      items.push(item);
    },
    pop: () => items.pop(),
    size: () => items.length,
  };
}

const made: object[] = [];
measure("make, class", (i) => (made[i % 100] = new ArrayStack()));
measure("make, closure", (i) => (made[i % 100] = makeStack()));
measure("make, no getter", (i) => (made[i % 100] = makePlain()));

const instance = new ArrayStack<number>();
const closure = makeStack<number>();
const plain = makePlain();
measure("push and pop, class", (i) => {
  instance.push(i);
  instance.pop();
});
measure("push and pop, closure", (i) => {
  closure.push(i);
  closure.pop();
});
measure("push and pop, no getter", (i) => {
  plain.push(i);
  plain.pop();
});
