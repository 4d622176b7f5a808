// examples/when-it-goes-wrong/async-filter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/async-filter
// or, on Node 26: node examples/when-it-goes-wrong/async-filter.ts

function inStock(item: string): Promise<boolean> {
  return Promise.resolve(item !== "cake");
}

const menu = ["tea", "cake"];
const available = menu.filter(async (item) => await inStock(item));
console.log(available);

// which outputs:
// [ 'tea', 'cake' ]
