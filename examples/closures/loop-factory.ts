// examples/closures/loop-factory.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npx which-outputs run closures/loop-factory
// or, on Node 26: node examples/closures/loop-factory.ts

function makeAdder(amount: number): (n: number) => number {
  return (n) => n + amount;
}

const adders: ((n: number) => number)[] = [];
let i = 0;
while (i < 9) {
  adders.push(makeAdder(i));
  i++;
}

console.log("adders[4](3):", adders[4](3));

// which outputs:
// adders[4](3): 7
