// examples/generators-and-coroutines/fib-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/fib-generator
// or, on Node 26: node examples/generators-and-coroutines/fib-generator.ts

function* fibonacci(): Generator<number, never> {
  console.log("the body starts");
  let [previous, current] = [1, 1];
  while (true) {
    [previous, current] = [current, previous + current];
    yield current;
  }
}

const fib = fibonacci();
console.log("the call gave", String(fib));
console.log(...Array.from({ length: 8 }, () => fib.next().value));

// which outputs:
// the call gave [object Generator]
// the body starts
// 2 3 5 8 13 21 34 55
