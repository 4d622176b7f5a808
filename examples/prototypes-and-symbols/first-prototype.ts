// examples/prototypes-and-symbols/first-prototype.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/first-prototype
// or, on Node 26: node examples/prototypes-and-symbols/first-prototype.ts

interface Drink {
  name: string;
  size: string;
}

const usual: Drink = { name: "tea", size: "small" };
const order: Drink = Object.create(usual);
order.name = "coffee";

console.log("name:", order.name);
console.log("size:", order.size);
console.log("its properties:", Object.keys(order));

// which outputs:
// name: coffee
// size: small
// its properties: [ 'name' ]
