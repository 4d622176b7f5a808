// examples/closures/arrow-in-literal.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/arrow-in-literal
// or, on Node 26: node examples/closures/arrow-in-literal.ts

class Adder {
  amount = 2;
  withAmount(amount: number) {
    return {
      amount,
      arrow: (n: number): number => n + this.amount,
      method(n: number): number {
        return n + this.amount;
      },
    };
  }
}

const hundred = new Adder().withAmount(100);
console.log("arrow:", hundred.arrow(5));
console.log("method:", hundred.method(5));

// which outputs:
// arrow: 7
// method: 105
