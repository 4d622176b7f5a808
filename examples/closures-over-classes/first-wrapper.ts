// examples/closures-over-classes/first-wrapper.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/first-wrapper
// or, on Node 26: node examples/closures-over-classes/first-wrapper.ts

type Calculation = (n: number) => number;

function logged(fn: Calculation): Calculation {
  return (n) => {
    const result = fn(n);
    console.log("called with", n, "and gave", result);
    return result;
  };
}

const double = (n: number) => n * 2;
const loggedDouble = logged(double);

double(1);
loggedDouble(5);

// which outputs:
// called with 5 and gave 10
