// examples/prototypes-and-symbols/live-link.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/live-link
// or, on Node 26: node examples/prototypes-and-symbols/live-link.ts

const usual = { name: "tea", size: "small" };
const order: { name: string; size: string } = Object.create(usual);
order.name = "coffee";

usual.name = "cocoa";
usual.size = "large";

console.log(order.size, order.name);

// which outputs:
// large coffee
