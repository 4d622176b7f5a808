// examples/inside-a-closure/what-is-lost.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/what-is-lost
// or, on Node 26: node examples/inside-a-closure/what-is-lost.ts

import { ArrayStack } from "./stack-class.ts";
import { makeStack } from "./stack-factory.ts";

const a = new ArrayStack();
const b = new ArrayStack();
console.log("instances share push:", a.push === b.push);

const c = makeStack();
const d = makeStack();
console.log("closures share push:", c.push === d.push);

// which outputs:
// instances share push: true
// closures share push: false
