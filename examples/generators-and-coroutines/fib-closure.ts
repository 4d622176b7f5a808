// examples/generators-and-coroutines/fib-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/fib-closure
// or, on Node 26: node examples/generators-and-coroutines/fib-closure.ts

function makeFibonacci(): () => number {
  let [previous, current] = [1, 1];
  return () => {
    [previous, current] = [current, previous + current];
    return current;
  };
}

const fib = makeFibonacci();
console.log(...Array.from({ length: 8 }, () => fib()));

// which outputs:
// 2 3 5 8 13 21 34 55
