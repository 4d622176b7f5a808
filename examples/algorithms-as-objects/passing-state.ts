// examples/algorithms-as-objects/passing-state.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/passing-state
// or, on Node 26: node examples/algorithms-as-objects/passing-state.ts

import { choose } from "./choose.ts";
import { chores, type Chore } from "./chores.ts";

function step(todo: Chore[], time: number, budget: number): number {
  const chore = choose(todo, time, budget);
  if (chore === undefined) return time + 1;
  todo.splice(todo.indexOf(chore), 1);
  budget -= chore.length;
  return time + chore.length;
}

function work(
  todo: Chore[],
  time: number,
  budget: number,
  stop: number,
): number {
  while (time < stop) time = step(todo, time, budget);
  return time;
}

const todo = [...chores];
let budget = 20;
work(todo, 0, budget, 6);
console.log("chores left:", todo.length);
console.log("budget left:", budget);

// which outputs:
// chores left: 4
// budget left: 20
