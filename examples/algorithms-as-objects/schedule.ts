// examples/algorithms-as-objects/schedule.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npx which-outputs run algorithms-as-objects/schedule
// or, on Node 26: node examples/algorithms-as-objects/schedule.ts

import { tasks } from "./five-tasks.ts";
import { TaskSimulator } from "./simulator.ts";

const simulator = new TaskSimulator(20, tasks);
console.log("by 15:", simulator.runUntil(15).join(", "));
console.log("by 1000:", simulator.runUntil(1000).join(", "));

// which outputs:
// by 15: 0, 2, 4
// by 1000: 0, 2, 4, 3
