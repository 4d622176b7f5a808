// examples/closures/detached-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/detached-method
// or, on Node 26: node examples/closures/detached-method.ts

class Adder {
  amount = 2;
  add(n: number): number {
    return n + this.amount;
  }
}

const adder = new Adder();
console.log("called on adder:", adder.add(5));
console.log("passed to map:", [5].map(adder.add));

// which outputs:
// called on adder: 7
// Uncaught TypeError: Cannot read properties of undefined (reading 'amount')
