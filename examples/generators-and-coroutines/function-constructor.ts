// examples/generators-and-coroutines/function-constructor.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/function-constructor
// or, on Node 26: node examples/generators-and-coroutines/function-constructor.ts

import { mean } from "./mean.ts";

function makeStatistics(values: number[]) {
  const self = (): number => self.mean();
  self.mean = (): number => mean(values);
  return self;
}

const first = makeStatistics([1, 4, 6, 2]);
const second = makeStatistics([2, 1, 1]);
console.log("by method:", first.mean());
console.log("by calling:", second().toFixed(2));

// which outputs:
// by method: 3.25
// by calling: 1.33
