// examples/write-a-chapter/refused.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/refused
// or, on Node 26: node examples/write-a-chapter/refused.ts

const point: { readonly x: number } = { x: 1 };
point.x = 2;
console.log(point);

// which outputs:
// Compiler error TS2540: Cannot assign to 'x' because it is a read-only property.
// { x: 2 }
