// examples/closures-over-classes/wrapper-types.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-types
// or, on Node 26: node examples/closures-over-classes/wrapper-types.ts

import { search } from "./search.ts";

function logged<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => R {
  return (...args) => {
    const result = fn(...args);
    console.log("called with", args, "and gave", result);
    return result;
  };
}

const loggedSearch = logged(search);
//    ^?
loggedSearch(42);

// which outputs:
// Compiler error TS2345: Argument of type 'number' is not assignable to parameter of type 'string'.
// called with [ 42 ] and gave []
