// examples/closures/methods-type.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/methods-type
// or, on Node 26: node examples/closures/methods-type.ts

export type Methods<A extends Record<keyof A, unknown[]>> = {
  [Name in keyof A]: (...args: A[Name]) => void;
};

// which outputs: nothing
