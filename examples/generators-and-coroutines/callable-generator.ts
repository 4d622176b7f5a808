// examples/generators-and-coroutines/callable-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/callable-generator
// or, on Node 26: node examples/generators-and-coroutines/callable-generator.ts

import { callable } from "./make-callable.ts";

function* fibonacci(): Generator<number, void, void> {
  let previous = 1;
  let current = 1;
  try {
    while (true) {
      const sum = previous + current;
      previous = current;
      current = sum;
      yield current;
    }
  } finally {
    console.log("closed");
  }
}

const fib = callable(fibonacci());
console.log("called:", fib(), fib(), fib(), fib());
for (const value of fib) {
  console.log("looped:", value);
  if (value > 50) break;
}

// which outputs:
// called: 2 3 5 8
// looped: 13
// looped: 21
// looped: 34
// looped: 55
// closed
