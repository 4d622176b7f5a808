// examples/closures/make-adder.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/make-adder
// or, on Node 26: node examples/closures/make-adder.ts

function makeAdder(amount: number): (n: number) => number {
  return (n) => n + amount;
}

const addFour = makeAdder(4);
const addTen = makeAdder(10);

console.log("addFour(3):", addFour(3));
console.log("addTen(3):", addTen(3));

// which outputs:
// addFour(3): 7
// addTen(3): 13
