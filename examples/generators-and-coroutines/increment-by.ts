// examples/generators-and-coroutines/increment-by.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/increment-by
// or, on Node 26: node examples/generators-and-coroutines/increment-by.ts

function* incrementBy(
  amount: number,
): Generator<number[], never, number[]> {
  let values = yield [];
  while (true) {
    values = yield values.map((value) => value + amount);
  }
}

const byFive = incrementBy(5);
const byEight = incrementBy(8);
byFive.next();
byEight.next();

const tens = [10, 20, 30];
console.log("by 5:", byFive.next(tens).value);
console.log("by 8:", byEight.next(tens).value);
console.log("by 5:", byFive.next(tens).value);

// which outputs:
// by 5: [ 15, 25, 35 ]
// by 8: [ 18, 28, 38 ]
// by 5: [ 15, 25, 35 ]
