// examples/when-it-goes-wrong/shallow-copy-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/shallow-copy-cured
// or, on Node 26: node examples/when-it-goes-wrong/shallow-copy-cured.ts

const saved = { table: 4, items: ["tea"] };

const draft = { ...saved, items: [...saved.items, "bun"] };
const clone = structuredClone(saved);
clone.items.push("cake");

console.log(saved.items, draft.items, clone.items);

// which outputs:
// [ 'tea' ] [ 'tea', 'bun' ] [ 'tea', 'cake' ]
