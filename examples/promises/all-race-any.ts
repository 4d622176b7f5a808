// examples/promises/all-race-any.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/all-race-any
// or, on Node 26: node examples/promises/all-race-any.ts

import { search } from "./search.ts";

const requests = [
  search("pizza", 5),
  search("toast", 50),
  search("coffee", 150),
];

function report(name: string, promise: Promise<unknown>): void {
  promise
    .then((value) => console.log(name, "gives", value))
    .catch((error) => console.log(name, `fails with ${error}`));
}

report("all", Promise.all(requests));
report("race", Promise.race(requests));
report("any", Promise.any(requests));
report(
  "allSettled",
  Promise.allSettled(requests).then((reports) =>
    reports.map((each) => each.status),
  ),
);

// which outputs:
// all fails with Error: no pizza
// race fails with Error: no pizza
// any gives toast
// allSettled gives [ 'rejected', 'fulfilled', 'fulfilled' ]
