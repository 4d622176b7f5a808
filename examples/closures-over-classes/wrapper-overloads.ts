// examples/closures-over-classes/wrapper-overloads.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-overloads
// or, on Node 26: node examples/closures-over-classes/wrapper-overloads.ts

import { logged } from "./wrapper.ts";

function double(value: number): number;
function double(value: string): string;
function double(value: number | string): number | string {
  return typeof value === "number" ? value * 2 : value + value;
}

const loggedDouble = logged(double);
//    ^?

loggedDouble("ha");
loggedDouble(21);

// which outputs:
// Compiler error TS2345: Argument of type 'number' is not assignable to parameter of type 'string'.
// called with [ 'ha' ] and gave haha
// called with [ 21 ] and gave 42
