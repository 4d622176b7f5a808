// examples/async-and-await/await-keeps-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/await-keeps-scope
// or, on Node 26: node examples/async-and-await/await-keeps-scope.ts

import { fetchPage } from "./service.ts";

async function show(page: number): Promise<void> {
  const reply = await fetchPage(page);
  console.log("page", page, "has", reply.orders);
}

const first = show(1);
const second = show(2);
console.log("both calls are waiting");

await first;
await second;

// which outputs:
// asking for page 1
// asking for page 2
// both calls are waiting
// page 1 has [ 'tea', 'bun' ]
// page 2 has [ 'coffee', 'cake' ]
