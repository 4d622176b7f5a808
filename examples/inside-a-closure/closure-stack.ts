// examples/inside-a-closure/closure-stack.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/closure-stack
// or, on Node 26: node examples/inside-a-closure/closure-stack.ts

import { makeStack } from "./stack-factory.ts";

const stack = makeStack<number | string>();
stack.push(10);
stack.push(20);
stack.push("Hello");

console.log("length:", stack.length);
while (stack.length > 0) {
  console.log("popped:", stack.pop());
}

// which outputs:
// length: 3
// popped: Hello
// popped: 20
// popped: 10
