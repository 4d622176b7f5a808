// examples/closures/play-jobs.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/play-jobs
// or, on Node 26: node examples/closures/play-jobs.ts

export type Job = () => void;

export function play(jobs: Job[]): void {
  while (jobs.length > 0) {
    const job = jobs.shift();
    if (job) job();
  }
}

// which outputs: nothing
