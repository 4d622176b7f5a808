// examples/closures-as-objects/looping-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/looping-type
// or, on Node 26: node examples/closures-as-objects/looping-type.ts

type Looping<H> = H extends { items: () => Iterable<infer Item> }
  ? Iterable<Item>
  : unknown;

const withItems: Looping<{ items: () => string[] }> = ["IBM 131"];
const without: Looping<{ text: () => string }> = ["IBM 131"];

console.log("with items:", [...withItems]);
console.log("without:", [...without]);

// which outputs:
// Compiler error TS2488: Type 'unknown' must have a '[Symbol.iterator]()' method that returns an iterator.
// with items: [ 'IBM 131' ]
// without: [ 'IBM 131' ]
