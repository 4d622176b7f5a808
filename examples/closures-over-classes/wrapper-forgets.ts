// examples/closures-over-classes/wrapper-forgets.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npx which-outputs run closures-over-classes/wrapper-forgets
// or, on Node 26: node examples/closures-over-classes/wrapper-forgets.ts

function announce(message: string) {
  return <A extends unknown[], R>(fn: (...args: A) => R) =>
    (...args: A): R => {
      console.log(message);
      fn(...args);
    };
}

const double = announce("doubling")((n: number) => n * 2);
console.log("result:", double(21));

// which outputs:
// Compiler error TS2355: A function whose declared type is neither 'undefined', 'void', nor 'any' must return a value.
// doubling
// result: undefined
