// examples/generators-and-coroutines/yield-once.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/yield-once
// or, on Node 26: node examples/generators-and-coroutines/yield-once.ts

import { mean } from "./mean.ts";

function* average(values: number[]) {
  yield mean(values);
}

console.log("mean:", average([1, 2, 3]).next().value);

// which outputs:
// mean: 2
