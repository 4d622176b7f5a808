// examples/generators-and-coroutines/mean.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/mean
// or, on Node 26: node examples/generators-and-coroutines/mean.ts

export function mean(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total / values.length;
}

// which outputs: nothing
