// examples/prototypes-and-symbols/instanceof-chain.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/instanceof-chain
// or, on Node 26: node examples/prototypes-and-symbols/instanceof-chain.ts

class Drink {
  size = "small";
}
class Tea extends Drink {}

const first: Drink = new Tea();
const second: Drink = { size: "small" };

console.log(first instanceof Drink, second instanceof Drink);

// which outputs:
// true false
