// examples/algorithms-as-objects/inspect-state.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npx which-outputs run algorithms-as-objects/inspect-state
// or, on Node 26: node examples/algorithms-as-objects/inspect-state.ts

import { tasks } from "./five-tasks.ts";
import { TaskSimulator } from "./simulator.ts";

const simulator = new TaskSimulator(20, tasks);
for (const time of [12, 15, 1000]) {
  simulator.runUntil(time);
  const { budgetLeft, running, waiting } = simulator;
  console.log(`at ${time}:`, { budgetLeft, running, waiting });
}

console.log("with 30:", new TaskSimulator(30, tasks).runUntil(1000));
simulator.runUntil(15);

// which outputs:
// at 12: { budgetLeft: 8, running: 4, waiting: [ 3, 1 ] }
// at 15: { budgetLeft: 0, running: 3, waiting: [ 1 ] }
// at 1000: { budgetLeft: 0, running: undefined, waiting: [ 1 ] }
// with 30: [ 0, 2, 4, 3, 1 ]
// Uncaught RangeError: The time must be a number, at least 1000
