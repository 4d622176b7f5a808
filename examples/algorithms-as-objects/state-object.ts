// examples/algorithms-as-objects/state-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/state-object
// or, on Node 26: node examples/algorithms-as-objects/state-object.ts

import { choose } from "./choose.ts";
import { chores, type Chore } from "./chores.ts";

interface Day {
  todo: Chore[];
  time: number;
  budget: number;
}

function step(day: Day): void {
  const chore = choose(day.todo, day.time, day.budget);
  if (chore === undefined) {
    day.time += 1;
    return;
  }
  day.todo.splice(day.todo.indexOf(chore), 1);
  day.budget -= chore.length;
  day.time += chore.length;
}

function work(day: Day, stop: number): void {
  while (day.time < stop) step(day);
}

const day = { todo: [...chores], time: 0, budget: 20 };
work(day, 6);
console.log("chores left:", day.todo.length);
console.log("budget left:", day.budget);

// which outputs:
// chores left: 4
// budget left: 15
