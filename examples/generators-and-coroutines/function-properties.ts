// examples/generators-and-coroutines/function-properties.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/function-properties
// or, on Node 26: node examples/generators-and-coroutines/function-properties.ts

import { mean } from "./mean.ts";

function statistics(values: number[]): void {
  statistics.values = values;
}
statistics.values = [0];
statistics.mean = (): number => mean(statistics.values);

statistics([1, 5, 8, 4]);
console.log("mean:", statistics.mean());

for (const key of ["values", "name", "length"]) {
  console.log(`can set ${key}:`, Reflect.set(statistics, key, []));
}

// which outputs:
// mean: 4.5
// can set values: true
// can set name: false
// can set length: false
