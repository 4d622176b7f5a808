// examples/algorithms-as-objects/passing-state.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npx which-outputs run algorithms-as-objects/passing-state
// or, on Node 26: node examples/algorithms-as-objects/passing-state.ts

function runNext(
  time: number,
  budget: number,
  waiting: number[],
  done: number[],
): number {
  const length = waiting.shift();
  if (length === undefined || length > budget) return time;
  budget -= length;
  done.push(length);
  return time + length;
}

function runUntil(
  stop: number,
  time: number,
  budget: number,
  waiting: number[],
  done: number[],
): number {
  while (time < stop && waiting.length > 0) {
    time = runNext(time, budget, waiting, done);
  }
  return time;
}

const budget = 10;
const waiting = [3, 4, 8];
const done: number[] = [];
const noon = runUntil(4, 0, budget, waiting, done);
const time = runUntil(24, noon, budget, waiting, done);
console.log({ done, time, budget });

// which outputs:
// { done: [ 3, 4, 8 ], time: 15, budget: 10 }
