// examples/closures/loop-factory.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/loop-factory
// or, on Node 26: node examples/closures/loop-factory.ts

type Adder = (n: number) => number;

function makeAdder(amount: number): Adder {
  return (n) => n + amount;
}

const adders: Adder[] = [];
let i = 0;
while (i < 5) {
  adders.push(makeAdder(i));
  i++;
}

for (const add of adders) console.log("3 becomes", add(3));

// which outputs:
// 3 becomes 3
// 3 becomes 4
// 3 becomes 5
// 3 becomes 6
// 3 becomes 7
