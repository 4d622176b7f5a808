// examples/signals/weak-spots-mended.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/weak-spots-mended
// or, on Node 26: node examples/signals/weak-spots-mended.ts

import { batch, effect, signal } from "./library.ts";

const price = signal(4);
const quantity = signal(1);

effect(() => {
  if (quantity.get() > 9) throw new Error("out of stock");
});
effect(() => console.log("total:", price.get() * quantity.get()));

batch(() => {
  price.set(3);
  quantity.set(5);
});

try {
  quantity.set(10);
} catch (error) {
  if (error instanceof Error) console.log("caught:", error.message);
}

// which outputs:
// total: 4
// total: 15
// total: 30
// caught: out of stock
