// examples/algorithms-as-objects/in-order.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/in-order
// or, on Node 26: node examples/algorithms-as-objects/in-order.ts

import { chores, describe } from "./chores.ts";

let time = 0;
for (const chore of chores) {
  // If the chore has not arrived yet, wait for it.
  if (time < chore.arrives) time = chore.arrives;
  console.log(describe(chore, time));
  time += chore.length;
}

// which outputs:
// bake: arrives 1, starts 1, ends 6
// paint: arrives 3, starts 6, ends 16
// wash: arrives 6, starts 16, ends 20
// dig: arrives 7, starts 20, ends 28
// sweep: arrives 8, starts 28, ends 31
