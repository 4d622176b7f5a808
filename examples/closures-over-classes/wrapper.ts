// examples/closures-over-classes/wrapper.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/wrapper
// or, on Node 26: node examples/closures-over-classes/wrapper.ts

export function logged<A extends unknown[], R>(
  fn: (...args: A) => R,
): (...args: A) => R {
  return function (this: unknown, ...args) {
    const result = fn.call(this, ...args);
    console.log("called with", args, "and gave", result);
    return result;
  };
}

// which outputs: nothing
