// examples/closures-over-classes/wrapper-rest.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-rest
// or, on Node 26: node examples/closures-over-classes/wrapper-rest.ts

import { search } from "./search.ts";

function loggedSearch(...args: [string, number]): string[] {
  console.log("called with", args);
  return search(...args);
}

console.log(loggedSearch("tea", 1));

// which outputs:
// called with [ 'tea', 1 ]
// [ 'tea' ]
