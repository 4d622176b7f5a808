// examples/when-it-goes-wrong/used-up-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/used-up-generator
// or, on Node 26: node examples/when-it-goes-wrong/used-up-generator.ts

function* readOrders() {
  yield "tea";
  yield "cake";
}

const orders = readOrders();
console.log("count:", [...orders].length);
console.log("list:", [...orders]);

// which outputs:
// count: 2
// list: []
