// examples/closures/this-in-a-callback.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/this-in-a-callback
// or, on Node 26: node examples/closures/this-in-a-callback.ts

class Adder {
  amount = 2;
  add(this: Adder, n: number): number {
    return n + this.amount;
  }
}

function withEight(callback: (this: void, n: number) => number) {
  return callback(8);
}

withEight(new Adder().add);

// which outputs:
// Compiler error TS2345: Argument of type '(this: Adder, n: number) => number' is not assignable to parameter of type '(this: void, n: number) => number'.
//   The 'this' types of each signature are incompatible.
//     Type 'void' is not assignable to type 'Adder'.
// Uncaught TypeError: Cannot read properties of undefined (reading 'amount')
