// examples/algorithms-as-objects/simulator-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/simulator-generator
// or, on Node 26: node examples/algorithms-as-objects/simulator-generator.ts

import { tasks } from "./five-tasks.ts";
import { simulate } from "./simulate.ts";

for (const stop of [15, 1000]) {
  const finished: number[] = [];
  for (const { index, time } of simulate(20, tasks)) {
    if (time > stop) break;
    finished.push(index);
  }
  console.log(`by ${stop}:`, finished.join(", "));
}

// which outputs:
// by 15: 0, 2, 4
// by 1000: 0, 2, 4, 3
