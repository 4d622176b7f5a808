// examples/algorithms-as-objects/robot.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/robot
// or, on Node 26: node examples/algorithms-as-objects/robot.ts

import { choose } from "./choose.ts";
import type { Chore } from "./chores.ts";

export class Robot {
  time = 0;
  busyUntil = 0;
  startedAt = new Map<Chore, number>();
  todo: Chore[];
  budget: number;
  constructor(budget: number, chores: readonly Chore[]) {
    this.todo = [...chores];
    this.budget = budget;
  }

  runUntil(stop: number): void {
    while (this.time < stop) {
      if (this.time >= this.busyUntil) this.startNext();
      this.time += 1;
    }
  }

  startNext(): void {
    const chore = choose(this.todo, this.time, this.budget);
    if (chore === undefined) return;
    this.todo.splice(this.todo.indexOf(chore), 1);
    this.budget -= chore.length;
    this.busyUntil = this.time + chore.length;
    this.startedAt.set(chore, this.time);
  }
}

// which outputs: nothing
