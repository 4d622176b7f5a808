// examples/prototypes-and-symbols/property-flags.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/prototypes-and-symbols.mdx
// Run it with: npm run example prototypes-and-symbols/property-flags
// or, on Node 26: node examples/prototypes-and-symbols/property-flags.ts

const usual = { name: "tea", id: 7 };
Object.defineProperty(usual, "id", {
  writable: false,
  enumerable: false,
});

console.log("still readable:", usual.id);
console.log("a copy:", { ...usual });

const order: { id: number } = Object.create(usual);
order.id = 8;

// which outputs:
// still readable: 7
// a copy: { name: 'tea' }
// Uncaught TypeError: Cannot assign to read only property 'id' of object '#<Object>'
