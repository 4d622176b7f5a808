// examples/generators-and-coroutines/return-dropped.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/return-dropped
// or, on Node 26: node examples/generators-and-coroutines/return-dropped.ts

function* menu() {
  yield "tea";
  yield "cake";
  return "that is all";
}

for (const item of menu()) {
  console.log(item);
}

// which outputs:
// tea
// cake
