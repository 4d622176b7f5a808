// examples/inside-a-closure/what-is-lost.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/what-is-lost
// or, on Node 26: node examples/inside-a-closure/what-is-lost.ts

import { ArrayStack } from "./stack-class.ts";
import { makeStack } from "./stack-factory.ts";

const a = new ArrayStack();
const b = new ArrayStack();
console.log("class:", a.push === b.push, a instanceof ArrayStack);

const c = makeStack();
const d = makeStack();
console.log("closures:", c.push === d.push, c instanceof makeStack);

// which outputs:
// class: true true
// closures: false false
