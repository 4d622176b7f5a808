// examples/generators-and-coroutines/fib-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/fib-closure
// or, on Node 26: node examples/generators-and-coroutines/fib-closure.ts

function makeFibonacci(): () => number {
  let previous = 1;
  let current = 1;
  return () => {
    const sum = previous + current;
    previous = current;
    current = sum;
    return current;
  };
}

const fib = makeFibonacci();
for (let count = 0; count < 8; count++) console.log(fib());

// which outputs:
// 2
// 3
// 5
// 8
// 13
// 21
// 34
// 55
