// examples/generators-and-coroutines/yield-star.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/yield-star
// or, on Node 26: node examples/generators-and-coroutines/yield-star.ts

function* drinks() {
  yield "tea";
  yield "coffee";
}

function* menu() {
  yield* drinks();
  yield* ["scone", "bun"];
  yield "cake";
}

console.log([...menu()]);

// which outputs:
// [ 'tea', 'coffee', 'scone', 'bun', 'cake' ]
