// examples/algorithms-as-objects/robot-paused.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/robot-paused
// or, on Node 26: node examples/algorithms-as-objects/robot-paused.ts

import { chores } from "./chores.ts";
import { Robot } from "./robot.ts";

const robot = new Robot(30, chores);

robot.runUntil(12);
console.log("budget at 12:", robot.budget);

robot.runUntil(15);
console.log("budget at 15:", robot.budget);

// which outputs:
// budget at 12: 18
// budget at 15: 10
