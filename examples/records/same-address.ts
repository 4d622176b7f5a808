// examples/records/same-address.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/same-address
// or, on Node 26: node examples/records/same-address.ts

const first = { street: "12 Elm Street", city: "Portland" };
const second = { street: "12 Elm Street", city: "Portland" };

console.log("addresses:", first === second);
console.log("streets:", first.street === second.street);

// which outputs:
// addresses: false
// streets: true
