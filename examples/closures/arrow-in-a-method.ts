// examples/closures/arrow-in-a-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/arrow-in-a-method
// or, on Node 26: node examples/closures/arrow-in-a-method.ts

class Adder {
  amount = 2;
  addToAll(bills: number[]): number[] {
    return bills.map((n) => n + this.amount);
  }
}

const adder = new Adder();
console.log(adder.addToAll([5, 10]));

// which outputs:
// [ 7, 12 ]
