// examples/generators-and-coroutines/plain-loop.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/plain-loop
// or, on Node 26: node examples/generators-and-coroutines/plain-loop.ts

import { poem } from "./poem.ts";

let count = 0;
for (const line of poem.slice(0, 5)) {
  console.log(line);
  count++;
  if (count % 4 === 0) console.log("---");
}

// which outputs:
// A function runs from top to toe
// And hands you back one thing.
// It has no other place to go,
// No memories to bring.
// ---
// An object sits and minds its state
