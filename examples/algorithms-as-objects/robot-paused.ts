// examples/algorithms-as-objects/robot-paused.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/robot-paused
// or, on Node 26: node examples/algorithms-as-objects/robot-paused.ts

import { chores } from "./chores.ts";
import { Robot } from "./robot.ts";

const robot = new Robot(30, chores);

robot.runUntil(20);
console.log("budget at hour 20:", robot.budget);
console.log("waiting:", robot.todo.length);

robot.runUntil(40);
console.log("waiting at hour 40:", robot.todo.length);

// which outputs:
// budget at hour 20: 10
// waiting: 1
// waiting at hour 40: 0
