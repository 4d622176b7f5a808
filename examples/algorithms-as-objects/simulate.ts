// examples/algorithms-as-objects/simulate.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/simulate
// or, on Node 26: node examples/algorithms-as-objects/simulate.ts

import { createHeap } from "../closures-as-objects/heap.ts";
import { atLeast, byLength, toJobs } from "./jobs.ts";
import type { Job, Task } from "./jobs.ts";

export function simulate(
  budget: number,
  tasks: Iterable<Task>,
): Generator<{ index: number; time: number }, void, undefined> {
  atLeast(0, budget, "The budget");
  const coming = createHeap<Job>((a, b) => a.arrives - b.arrives);
  const waiting = createHeap(byLength);
  for (const job of toJobs(tasks)) coming.push(job);
  return run();

  function* run() {
    let time = 0;
    while (true) {
      const next = coming.peek();
      const shortest = waiting.peek();
      if (next && next.arrives <= time) {
        coming.pop();
        waiting.push(next);
      } else if (shortest && shortest.length <= budget) {
        waiting.pop();
        budget -= shortest.length;
        time += shortest.length;
        yield { index: shortest.index, time };
      } else if (next) {
        time = next.arrives;
      } else {
        return;
      }
    }
  }
}

// which outputs: nothing
