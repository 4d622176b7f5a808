// examples/algorithms-as-objects/simulator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/simulator
// or, on Node 26: node examples/algorithms-as-objects/simulator.ts

import { createHeap } from "../closures-as-objects/heap.ts";
import { byTime } from "./events.ts";
import { atLeast, byLength, toJobs } from "./jobs.ts";
import type { Job, Task } from "./jobs.ts";

/** One worker, who takes the shortest task that the budget allows. */
export class TaskSimulator {
  readonly #events = createHeap(byTime);
  readonly #waiting = createHeap(byLength);
  readonly #finished: number[] = [];
  #running: Job | undefined;
  #budget: number;
  #time = 0;

  constructor(budget: number, tasks: Iterable<Task>) {
    this.#budget = atLeast(0, budget, "The budget");
    for (const job of toJobs(tasks)) {
      this.#events.push({ kind: "arrive", time: job.arrives, job });
    }
  }

  /** Runs on to `time`, and lists every task finished so far. */
  runUntil(time: number): number[] {
    atLeast(this.#time, time, "The time");
    this.#events.push({ kind: "stop", time });
    while (true) {
      const event = this.#events.pop();
      if (event === undefined) break;
      this.#time = event.time;
      if (event.kind === "stop") break;
      if (event.kind === "start") this.#start();
      else if (event.kind === "arrive") this.#arrive(event.job);
      else this.#finish(event.job);
    }
    return [...this.#finished];
  }

  get budgetLeft(): number {
    return this.#budget;
  }

  get running(): number | undefined {
    return this.#running?.index;
  }

  /** The tasks that have arrived and not started, shortest first. */
  get waiting(): number[] {
    return this.#waiting.sorted().map((job) => job.index);
  }

  #arrive(job: Job): void {
    this.#waiting.push(job);
    this.#events.push({ kind: "start", time: this.#time });
  }

  #start(): void {
    if (this.#running !== undefined) return;
    const job = this.#waiting.peek();
    if (job === undefined || job.length > this.#budget) return;
    this.#running = this.#waiting.pop();
    this.#budget -= job.length;
    const time = this.#time + job.length;
    this.#events.push({ kind: "finish", time, job });
  }

  #finish(job: Job): void {
    this.#running = undefined;
    this.#finished.push(job.index);
    this.#events.push({ kind: "start", time: this.#time });
  }
}

// which outputs: nothing
