// examples/algorithms-as-objects/schedule.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/schedule
// or, on Node 26: node examples/algorithms-as-objects/schedule.ts

import { chores } from "./chores.ts";
import { tasks } from "./five-tasks.ts";
import { TaskSimulator } from "./simulator.ts";

const simulator = new TaskSimulator(20, tasks);

for (const time of [15, 1000]) {
  const finished = simulator.runUntil(time);
  const names = finished.map((index) => chores[index]?.name);
  console.log(`by hour ${time}: tasks ${finished.join(", ")}`, names);
}

// which outputs:
// by hour 15: tasks 0, 2, 4 [ 'bake', 'wash', 'sweep' ]
// by hour 1000: tasks 0, 2, 4, 3 [ 'bake', 'wash', 'sweep', 'dig' ]
