// examples/async-and-await/all-orders.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/all-orders
// or, on Node 26: node examples/async-and-await/all-orders.ts

import { fetchPage } from "./service.ts";

export async function* allOrders(): AsyncGenerator<string> {
  for (let page = 1; ; page++) {
    const reply = await fetchPage(page);
    for (const order of reply.orders) yield order;
    if (reply.isLast) return;
  }
}

// which outputs: nothing
