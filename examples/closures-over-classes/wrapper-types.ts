// examples/closures-over-classes/wrapper-types.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npx which-outputs run closures-over-classes/wrapper-types
// or, on Node 26: node examples/closures-over-classes/wrapper-types.ts

import { logged } from "./wrapper.ts";

function label(price: number, symbol: string): string {
  return symbol + price;
}

const loggedLabel = logged(label);

loggedLabel(5, "£");
loggedLabel("five", "£");

// which outputs:
// Compiler error TS2345: Argument of type 'string' is not assignable to parameter of type 'number'.
// label(5, £) gave £5
// label(five, £) gave £five
