// examples/prototypes-and-symbols/two-symbols.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/two-symbols
// or, on Node 26: node examples/prototypes-and-symbols/two-symbols.ts

const kitchen = Symbol("note");
const till = Symbol("note");

const order = { note: "window", [kitchen]: "hot", [till]: "paid" };

console.log(order.note, order[kitchen], order[till]);

// which outputs:
// window hot paid
