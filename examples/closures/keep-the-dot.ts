// examples/closures/keep-the-dot.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/keep-the-dot
// or, on Node 26: node examples/closures/keep-the-dot.ts

class Adder {
  amount = 2;
  add(n: number): number {
    return n + this.amount;
  }
}

const adder = new Adder();
const add = (n: number) => adder.add(n);
console.log("passed to map:", [5].map(add));

// which outputs:
// passed to map: [ 7 ]
