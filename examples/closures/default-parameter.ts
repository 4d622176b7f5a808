// examples/closures/default-parameter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/default-parameter
// or, on Node 26: node examples/closures/default-parameter.ts

const add = (amount: number, n: number) => amount + n;

let i = 2;
const byDefault = (n: number, amount = i) => add(amount, n);
const byBind = add.bind(undefined, i);
i = 9;

console.log("default parameter:", byDefault(2));
console.log("bind:", byBind(2));

// which outputs:
// default parameter: 11
// bind: 4
