// examples/when-it-goes-wrong/clone-loses.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/clone-loses
// or, on Node 26: node examples/when-it-goes-wrong/clone-loses.ts

class Order {
  items = ["tea"];
  count(): number {
    return this.items.length;
  }
}

const clone = structuredClone(new Order());
console.log(clone, typeof clone.count);

// which outputs:
// { items: [ 'tea' ] } undefined
