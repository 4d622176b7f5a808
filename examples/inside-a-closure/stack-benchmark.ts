// examples/inside-a-closure/stack-benchmark.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/stack-benchmark
// or, on Node 26: node examples/inside-a-closure/stack-benchmark.ts

import { measure } from "./measure.ts";
import { makePlain } from "./plain-stack.ts";
import { ArrayStack } from "./stack-class.ts";
import { makeStack } from "./stack-factory.ts";

const made: object[] = [];
measure("make, class", (i) => (made[i % 100] = new ArrayStack()));
measure("make, closures", (i) => (made[i % 100] = makeStack()));
measure("make, no getter", (i) => (made[i % 100] = makePlain()));

const instance = new ArrayStack<number>();
const closures = makeStack<number>();
const plain = makePlain<number>();
measure("push and pop, class", (i) => {
  instance.push(i);
  instance.pop();
});
measure("push and pop, closures", (i) => {
  closures.push(i);
  closures.pop();
});
measure("push and pop, no getter", (i) => {
  plain.push(i);
  plain.pop();
});
