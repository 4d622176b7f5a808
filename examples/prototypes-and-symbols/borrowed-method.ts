// examples/prototypes-and-symbols/borrowed-method.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/borrowed-method
// or, on Node 26: node examples/prototypes-and-symbols/borrowed-method.ts

const tea = { name: "tea" };

console.log("its properties:", Object.keys(tea));
console.log("toString gives:", tea.toString());

// which outputs:
// its properties: [ 'name' ]
// toString gives: [object Object]
