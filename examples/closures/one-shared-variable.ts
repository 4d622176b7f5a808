// examples/closures/one-shared-variable.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/one-shared-variable
// or, on Node 26: node examples/closures/one-shared-variable.ts

type Job = () => void;
const jobs: Job[] = [];

let table = 1;
while (table <= 3) {
  jobs.push(() => console.log("wipe table", table));
  table++;
}

for (const job of jobs) job();

// which outputs:
// wipe table 4
// wipe table 4
// wipe table 4
