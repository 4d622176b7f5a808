// examples/closures-over-classes/spy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/spy
// or, on Node 26: node examples/closures-over-classes/spy.ts

function spy<A extends unknown[], R>(fn: (...args: A) => R) {
  const calls: A[] = [];
  function wrapper(this: unknown, ...args: A): R {
    calls.push(args);
    return fn.call(this, ...args);
  }
  return { wrapper, calls };
}

const total = spy((price: number, count: number) => price * count);

console.log("results:", total.wrapper(3, 4), total.wrapper(5, 1));
console.log("calls:", total.calls);

// which outputs:
// results: 12 5
// calls: [ [ 3, 4 ], [ 5, 1 ] ]
