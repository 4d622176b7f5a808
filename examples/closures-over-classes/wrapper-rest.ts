// examples/closures-over-classes/wrapper-rest.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-rest
// or, on Node 26: node examples/closures-over-classes/wrapper-rest.ts

type Calculation = (...args: number[]) => number;

function logged(fn: Calculation): Calculation {
  return (...args) => {
    const result = fn(...args);
    console.log("called with", args, "and gave", result);
    return result;
  };
}

const total = logged((price, quantity) => price * quantity);
total(3, 4);

// which outputs:
// called with [ 3, 4 ] and gave 12
