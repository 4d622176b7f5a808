// examples/generators-and-coroutines/average.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/average
// or, on Node 26: node examples/generators-and-coroutines/average.ts

import { mean } from "./mean.ts";

function average(values: number[]): number | undefined {
  if (values.length === 0) return undefined;
  return mean(values);
}

function discard(values: number[]): void {
  mean(values);
}

function meanAndCount(values: number[]): [number, number] {
  return [mean(values), values.length];
}

console.log("average:", average([3, 5, 8, 7]));
console.log("discard:", discard([3, 5, 8, 7]));
console.log("mean and count:", meanAndCount([3, 5, 8, 7]));

// which outputs:
// average: 5.75
// discard: undefined
// mean and count: [ 5.75, 4 ]
