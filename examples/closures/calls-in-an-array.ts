// examples/closures/calls-in-an-array.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/calls-in-an-array
// or, on Node 26: node examples/closures/calls-in-an-array.ts

type Job = () => void;
const jobs: Job[] = [];

function order(drink: string): void {
  jobs.push(() => console.log("making", drink));
}

order("tea");
order("coffee");

console.log("the kitchen opens");
for (const job of jobs) job();

// which outputs:
// the kitchen opens
// making tea
// making coffee
