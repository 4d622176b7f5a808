// examples/generators-and-coroutines/line-inserter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/line-inserter
// or, on Node 26: node examples/generators-and-coroutines/line-inserter.ts

import { insertLines } from "./insert-lines.ts";
import { poem } from "./poem.ts";

const inserter = insertLines(poem);
let step = inserter.next();
for (let count = 1; !step.done; count++) {
  step = inserter.next(count % 4 === 0 ? "---" : undefined);
}
const text = step.value;
//    ^?
console.log(text.join("\n"));

// which outputs:
// A function runs from top to toe
// And hands you back one thing.
// It has no other place to go,
// No memories to bring.
// ---
// An object sits and minds its state
// And answers when you call.
// It cannot tell you soon from late,
// And has no plot at all.
// ---
// A generator marks its page
// And dozes in its chair.
// You may be gone for half an age:
// It carries on from there.
// ---
