// examples/async-and-await/together.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/together
// or, on Node 26: node examples/async-and-await/together.ts

import { fetchPage } from "./service.ts";

async function load(page: number): Promise<string[]> {
  const reply = await fetchPage(page);
  console.log("received page", page);
  return reply.orders;
}

console.log("ONE AFTER ANOTHER");
const first = await load(1);
const second = await load(2);
console.log([first, second]);

console.log("TOGETHER");
const both = await Promise.all([load(1), load(2)]);
console.log(both);

// which outputs:
// ONE AFTER ANOTHER
// asking for page 1
// received page 1
// asking for page 2
// received page 2
// [ [ 'tea', 'bun' ], [ 'coffee', 'cake' ] ]
// TOGETHER
// asking for page 1
// asking for page 2
// received page 1
// received page 2
// [ [ 'tea', 'bun' ], [ 'coffee', 'cake' ] ]
