// examples/records/shallow-copy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/shallow-copy
// or, on Node 26: node examples/records/shallow-copy.ts

const items = Object.freeze(["teapot", "cups"]);
const before = Object.freeze({ city: "Portland", items });
const after = { ...before, city: "Salem" };

console.log("same list:", after.items === before.items);

// which outputs:
// same list: true
