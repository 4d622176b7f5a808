// examples/algorithms-as-objects/robot-day.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/robot-day
// or, on Node 26: node examples/algorithms-as-objects/robot-day.ts

import { chores, describe } from "./chores.ts";
import { Robot } from "./robot.ts";

const robot = new Robot(20, chores);
robot.runUntil(12);
console.log("budget at noon:", robot.budget);
robot.runUntil(24);

for (const chore of chores) {
  console.log(describe(chore, robot.startedAt.get(chore)));
}

// which outputs:
// budget at noon: 8
// bake: arrives 1, starts 1, ends 6
// paint: arrives 3, never starts
// wash: arrives 6, starts 6, ends 10
// dig: arrives 7, starts 13, ends 21
// sweep: arrives 8, starts 10, ends 13
