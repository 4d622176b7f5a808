// examples/closures/three-turns-let.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/three-turns-let
// or, on Node 26: node examples/closures/three-turns-let.ts

type Job = () => void;
const jobs: Job[] = [];

for (let table = 1; table <= 3; table++) {
  jobs.push(() => console.log("wipe table", table));
}

for (const job of jobs) job();

// which outputs:
// wipe table 1
// wipe table 2
// wipe table 3
