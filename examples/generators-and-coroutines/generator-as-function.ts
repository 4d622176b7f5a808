// examples/generators-and-coroutines/generator-as-function.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/generator-as-function
// or, on Node 26: node examples/generators-and-coroutines/generator-as-function.ts

import { mean } from "./mean.ts";

function asFunction<A extends unknown[], Y>(
  start: (...args: A) => Iterable<Y>,
): (...args: A) => Y | undefined {
  return (...args) => {
    const [first] = start(...args);
    return first;
  };
}

const average = asFunction(function* (values: number[]) {
  yield mean(values);
});

console.log("mean:", average([1, 6, 3, 4]));

// which outputs:
// mean: 3.5
