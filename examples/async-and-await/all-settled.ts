// examples/async-and-await/all-settled.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/all-settled
// or, on Node 26: node examples/async-and-await/all-settled.ts

import { fetchPage } from "./service.ts";

const reports = await Promise.allSettled([fetchPage(9), fetchPage(2)]);

for (const report of reports) {
  if (report.status === "fulfilled") {
    console.log("got:", report.value.orders);
  } else {
    console.log("failed:", String(report.reason));
  }
}

// which outputs:
// asking for page 9
// asking for page 2
// failed: Error: there is no page 9
// got: [ 'coffee', 'cake' ]
