// examples/prototypes-and-symbols/shared-by-accident.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/shared-by-accident
// or, on Node 26: node examples/prototypes-and-symbols/shared-by-accident.ts

interface Order {
  extras: string[];
}

const usual: Order = { extras: [] };
const ada: Order = Object.create(usual);
const bob: Order = Object.create(usual);

ada.extras.push("cream");

console.log("Ada:", ada.extras);
console.log("Bob:", bob.extras);

// which outputs:
// Ada: [ 'cream' ]
// Bob: [ 'cream' ]
