// examples/closures/bound-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/bound-method
// or, on Node 26: node examples/closures/bound-method.ts

class Adder {
  amount = 2;
  add(n: number): number {
    return n + this.amount;
  }
  addField = (n: number): number => n + this.amount;
}

const adder = new Adder();

const wrapped = (n: number) => adder.add(n);
console.log("arrow:", wrapped(8));

const bound = adder.add.bind(adder);
console.log("bind:", bound(8));

const field = adder.addField;
console.log("arrow field:", field(8));

// which outputs:
// arrow: 10
// bind: 10
// arrow field: 10
