// examples/closures-over-classes/wrapper-types.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-types
// or, on Node 26: node examples/closures-over-classes/wrapper-types.ts

function logged<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => R {
  return (...args) => {
    const result = fn(...args);
    console.log("called with", args, "and gave", result);
    return result;
  };
}

const label = logged((price: number, sign: string) => sign + price);
//    ^?

label(5, "£");
label("five", "£");

// which outputs:
// Compiler error TS2345: Argument of type 'string' is not assignable to parameter of type 'number'.
// called with [ 5, '£' ] and gave £5
// called with [ 'five', '£' ] and gave £five
