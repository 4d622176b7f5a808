// examples/closures-over-classes/wrapper-forgets.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper-forgets
// or, on Node 26: node examples/closures-over-classes/wrapper-forgets.ts

function announce(message: string) {
  return function wrap<A extends unknown[], R>(fn: (...args: A) => R) {
    return function (this: unknown, ...args: A): R {
      console.log(message);
      fn.call(this, ...args);
    };
  };
}

const noisy = announce("doubling");
const double = noisy((n: number) => n * 2);
console.log("result:", double(21));

// which outputs:
// Compiler error TS2355: A function whose declared type is neither 'undefined', 'void', nor 'any' must return a value.
// doubling
// result: undefined
