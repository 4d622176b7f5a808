// examples/async-and-await/pages.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/pages
// or, on Node 26: node examples/async-and-await/pages.ts

import { allOrders } from "./all-orders.ts";

for await (const order of allOrders()) {
  console.log(order);
  if (order === "coffee") break;
}

// which outputs:
// asking for page 1
// tea
// bun
// asking for page 2
// coffee
