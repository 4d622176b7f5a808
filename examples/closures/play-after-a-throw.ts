// examples/closures/play-after-a-throw.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/play-after-a-throw
// or, on Node 26: node examples/closures/play-after-a-throw.ts

import { play } from "./play-jobs.ts";

const jobs = [
  () => {
    throw new Error("no milk");
  },
  () => console.log("making tea"),
];

try {
  play(jobs);
} catch {
  console.log("a job failed, and jobs left:", jobs.length);
}
play(jobs);

// which outputs:
// a job failed, and jobs left: 1
// making tea
