// examples/generators-and-coroutines/sold-out.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/sold-out
// or, on Node 26: node examples/generators-and-coroutines/sold-out.ts

import { run } from "./run-task.ts";

function* order(): Generator<Promise<number>, string, number> {
  try {
    const price = yield Promise.reject(new Error("sold out"));
    return `That will be ${price}.`;
  } catch (error) {
    return `No cake today (${String(error)})`;
  }
}

console.log(await run(order()));

// which outputs:
// No cake today (Error: sold out)
