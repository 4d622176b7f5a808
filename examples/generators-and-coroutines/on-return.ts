// examples/generators-and-coroutines/on-return.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/on-return
// or, on Node 26: node examples/generators-and-coroutines/on-return.ts

import { insertLines } from "./insert-lines.ts";
import { poem } from "./poem.ts";

function drive<Y, R, N>(
  coroutine: Generator<Y, R, N>,
  onYield: (value: Y, count: number) => N,
  onReturn: (result: R) => void,
): void {
  let step = coroutine.next();
  for (let count = 1; !step.done; count++) {
    step = coroutine.next(onYield(step.value, count));
  }
  onReturn(step.value);
}

drive(
  insertLines(poem.slice(0, 5)),
  (_line, count) => (count % 4 === 0 ? "---" : undefined),
  (text) => console.log(text.join("\n")),
);

// which outputs:
// A function runs from top to toe
// And hands you back one thing.
// It has no other place to go,
// No memories to bring.
// ---
// An object sits and minds its state
