// examples/generators-and-coroutines/fib-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/fib-generator
// or, on Node 26: node examples/generators-and-coroutines/fib-generator.ts

function* fibonacci() {
  let previous = 1;
  let current = 1;
  while (true) {
    const sum = previous + current;
    previous = current;
    current = sum;
    yield current;
  }
}

const fib = fibonacci();
for (let count = 0; count < 8; count++) {
  console.log(fib.next().value);
}

// which outputs:
// 2
// 3
// 5
// 8
// 13
// 21
// 34
// 55
