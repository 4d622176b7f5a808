// examples/prototypes-and-symbols/two-chains.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/two-chains
// or, on Node 26: node examples/prototypes-and-symbols/two-chains.ts

let served = 0;
const usual = { price: 3 };

function addCream(): void {
  const order: { price: number } = Object.create(usual);
  served = served + 1;
  order.price = order.price + 1;
  console.log("order.price:", order.price);
}

addCream();
console.log("usual.price:", usual.price);
console.log("served:", served);

// which outputs:
// order.price: 4
// usual.price: 3
// served: 1
