// examples/inside-a-closure/what-is-lost.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/what-is-lost
// or, on Node 26: node examples/inside-a-closure/what-is-lost.ts

import { ArrayStack } from "./stack-class.ts";
import { makeStack, type Stack } from "./stack-factory.ts";

function describe(a: Stack<number>, b: Stack<number>): void {
  console.log("  made by:", a.constructor.name);
  console.log("  shares its methods:", a.push === b.push);
  console.log("  visible keys:", Object.keys(a));
}

console.log("class");
console.log("  instanceof:", new ArrayStack() instanceof ArrayStack);
describe(new ArrayStack(), new ArrayStack());

console.log("closure");
console.log("  instanceof:", makeStack() instanceof makeStack);
describe(makeStack(), makeStack());

// which outputs:
// class
//   instanceof: true
//   made by: ArrayStack
//   shares its methods: true
//   visible keys: []
// closure
//   instanceof: false
//   made by: Object
//   shares its methods: false
//   visible keys: [ 'push', 'pop', 'length' ]
