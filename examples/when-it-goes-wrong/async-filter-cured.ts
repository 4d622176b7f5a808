// examples/when-it-goes-wrong/async-filter-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/async-filter-cured
// or, on Node 26: node examples/when-it-goes-wrong/async-filter-cured.ts

function inStock(item: string): Promise<boolean> {
  return Promise.resolve(item !== "cake");
}

const menu = ["tea", "cake"];
const answers = await Promise.all(menu.map(inStock));
console.log(menu.filter((_item, index) => answers[index]));

// which outputs:
// [ 'tea' ]
