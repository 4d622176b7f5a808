// examples/async-and-await/map-and-wait.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/map-and-wait
// or, on Node 26: node examples/async-and-await/map-and-wait.ts

import { fetchPage } from "./service.ts";

let count = 0;

const promises = [1, 2].map(async (page) => {
  const reply = await fetchPage(page);
  count += reply.orders.length;
});

await Promise.all(promises);
console.log("orders:", count);

// which outputs:
// asking for page 1
// asking for page 2
// orders: 4
