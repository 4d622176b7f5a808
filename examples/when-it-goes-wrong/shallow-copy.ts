// examples/when-it-goes-wrong/shallow-copy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/shallow-copy
// or, on Node 26: node examples/when-it-goes-wrong/shallow-copy.ts

const saved = { table: 4, items: ["tea"] };
const draft = { ...saved };

draft.items.push("bun");
console.log(saved.items);

// which outputs:
// [ 'tea', 'bun' ]
