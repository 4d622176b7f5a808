// examples/async-and-await/for-await.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/for-await
// or, on Node 26: node examples/async-and-await/for-await.ts

import { sleep } from "./service.ts";

async function* kitchen() {
  await sleep(5);
  yield "tea";
}

for await (const order of kitchen()) {
  console.log("serving", order);
}
console.log("no more orders");

// which outputs:
// serving tea
// no more orders
