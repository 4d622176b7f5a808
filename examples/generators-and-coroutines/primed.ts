// examples/generators-and-coroutines/primed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/primed
// or, on Node 26: node examples/generators-and-coroutines/primed.ts

import { primed } from "./prime.ts";

const incrementBy = primed(function* (
  amount: number,
): Generator<number[], never, number[]> {
  let values = yield [];
  while (true) {
    values = yield values.map((value) => value + amount);
  }
});

const byFive = incrementBy(5);
const byEight = incrementBy(8);
console.log("by 5:", byFive([10, 20, 30]));
console.log("by 8:", byEight([10, 20, 30]));
console.log("by 5:", byFive([10, 20, 30]));

// which outputs:
// by 5: [ 15, 25, 35 ]
// by 8: [ 18, 28, 38 ]
// by 5: [ 15, 25, 35 ]
