// examples/closures/this-parameter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/this-parameter
// or, on Node 26: node examples/closures/this-parameter.ts

class Adder {
  amount = 2;
  add(this: Adder, n: number): number {
    return n + this.amount;
  }
}

const add = new Adder().add;
add(8);

// which outputs:
// Compiler error TS2684: The 'this' context of type 'void' is not assignable to method's 'this' of type 'Adder'.
// Uncaught TypeError: Cannot read properties of undefined (reading 'amount')
