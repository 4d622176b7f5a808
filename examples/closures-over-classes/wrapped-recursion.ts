// examples/closures-over-classes/wrapped-recursion.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapped-recursion
// or, on Node 26: node examples/closures-over-classes/wrapped-recursion.ts

import { logged } from "./wrapper.ts";

function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

const loggedFactorial = logged(factorial);
loggedFactorial(3);

// which outputs:
// called with [ 3 ] and gave 6
