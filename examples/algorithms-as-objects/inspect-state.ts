// examples/algorithms-as-objects/inspect-state.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/inspect-state
// or, on Node 26: node examples/algorithms-as-objects/inspect-state.ts

import { chores } from "./chores.ts";
import { tasks } from "./five-tasks.ts";
import { TaskSimulator } from "./simulator.ts";

const simulator = new TaskSimulator(20, tasks);
for (const time of [12, 15, 1000]) {
  simulator.runUntil(time);
  const waiting = simulator.waiting.map((index) => chores[index]?.name);
  console.log(`hour ${time}:`, {
    budget: simulator.budgetLeft,
    waiting,
  });
}

const richer = new TaskSimulator(30, tasks);
console.log("with a budget of 30:", richer.runUntil(1000));

simulator.runUntil(15);

// which outputs:
// hour 12: { budget: 8, waiting: [ 'dig', 'paint' ] }
// hour 15: { budget: 0, waiting: [ 'paint' ] }
// hour 1000: { budget: 0, waiting: [ 'paint' ] }
// with a budget of 30: [ 0, 2, 4, 3, 1 ]
// Uncaught RangeError: The time must be a number, at least 1000
