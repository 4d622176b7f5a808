// examples/async-and-await/unwatched-failure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/unwatched-failure
// or, on Node 26: node examples/async-and-await/unwatched-failure.ts

import { fetchPage, sleep } from "./service.ts";

try {
  const second = fetchPage(9);
  await sleep(50);
  await second;
} catch {
  console.log("caught");
}

// which outputs:
// asking for page 9
// Uncaught Error: there is no page 9
