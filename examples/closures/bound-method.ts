// examples/closures/bound-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npx which-outputs run closures/bound-method
// or, on Node 26: node examples/closures/bound-method.ts

class Adder {
  amount = 2;
  add(n: number): number {
    return n + this.amount;
  }
  addField = (n: number): number => n + this.amount;
}

const adder = new Adder();
const bound = adder.add.bind(adder);
const wrapped = (n: number) => adder.add(n);
const field = adder.addField;

console.log("bind:", bound(8));
console.log("arrow:", wrapped(8));
console.log("arrow field:", field(8));

// which outputs:
// bind: 10
// arrow: 10
// arrow field: 10
