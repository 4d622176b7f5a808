// examples/async-and-await/for-each-does-not-wait.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/for-each-does-not-wait
// or, on Node 26: node examples/async-and-await/for-each-does-not-wait.ts

import { fetchPage } from "./service.ts";

let count = 0;

[1, 2].forEach(async (page) => {
  const reply = await fetchPage(page);
  count += reply.orders.length;
});

console.log("orders:", count);

// which outputs:
// asking for page 1
// asking for page 2
// orders: 0
