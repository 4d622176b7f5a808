// examples/generators-and-coroutines/break-returns.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/break-returns
// or, on Node 26: node examples/generators-and-coroutines/break-returns.ts

function* tickets(): Generator<number> {
  try {
    yield 1;
    yield 2;
    yield 3;
  } finally {
    console.log("desk closed");
  }
}

const desk = tickets();
for (const ticket of desk) {
  console.log("first loop:", ticket);
  break;
}
for (const ticket of desk) {
  console.log("second loop:", ticket);
}
console.log("afterwards:", desk.next());

// which outputs:
// first loop: 1
// desk closed
// afterwards: { value: undefined, done: true }
