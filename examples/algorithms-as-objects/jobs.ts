// examples/algorithms-as-objects/jobs.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/jobs
// or, on Node 26: node examples/algorithms-as-objects/jobs.ts

export interface Task {
  readonly length: number;
  readonly arrives: number;
}

export interface Job extends Task {
  readonly index: number;
}

export function atLeast(
  least: number,
  value: number,
  what: string,
): number {
  // NaN fails every comparison, so it is refused here too.
  if (typeof value === "number" && value >= least) return value;
  throw new RangeError(`${what} must be a number, at least ${least}`);
}

export function toJobs(tasks: Iterable<Task>): Job[] {
  return [...tasks].map(({ length, arrives }, index) => {
    atLeast(0, length, `The length of task ${index}`);
    atLeast(0, arrives, `The arrival of task ${index}`);
    if (length + arrives === Infinity) {
      throw new RangeError(`Task ${index} could never finish`);
    }
    return { length, arrives, index };
  });
}

export function byLength(a: Job, b: Job): number {
  return a.length - b.length || a.index - b.index;
}

// which outputs: nothing
