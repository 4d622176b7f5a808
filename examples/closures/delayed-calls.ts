// examples/closures/delayed-calls.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/delayed-calls
// or, on Node 26: node examples/closures/delayed-calls.ts

import type { Methods } from "./methods-type.ts";
import { play, type Job } from "./play-jobs.ts";

export function delay<A extends Record<keyof A, unknown[]>>(
  target: Methods<A>,
  jobs: Job[],
): Methods<A> {
  const copy = { ...target };
  return new Proxy(copy, {
    get(_, name: keyof A & string) {
      if (typeof target[name] !== "function") return undefined;
      return (...args: A[typeof name]) => {
        jobs.push(() => target[name](...args));
      };
    },
  });
}

const printer = {
  print: (...numbers: number[]) => console.log("print:", ...numbers),
};
const jobs: Job[] = [];
const later = delay(printer, jobs);

later.print(1, 2, 3);
later.print(4, 5);
console.log("nothing printed yet");
play(jobs);

// which outputs:
// nothing printed yet
// print: 1 2 3
// print: 4 5
