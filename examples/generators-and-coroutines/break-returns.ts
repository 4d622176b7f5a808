// examples/generators-and-coroutines/break-returns.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/break-returns
// or, on Node 26: node examples/generators-and-coroutines/break-returns.ts

function* menu() {
  try {
    yield "tea";
    yield "cake";
  } finally {
    console.log("menu closed");
  }
}

const items = menu();
for (const item of items) {
  console.log("first loop:", item);
  break;
}
for (const item of items) {
  console.log("second loop:", item);
}

// which outputs:
// first loop: tea
// menu closed
