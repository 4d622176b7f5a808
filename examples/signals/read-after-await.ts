// examples/signals/read-after-await.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/read-after-await
// or, on Node 26: node examples/signals/read-after-await.ts

import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

const pause = (ms: number) =>
  new Promise((resolve) => setTimeout(resolve, ms));

const price = signal(4);
const quantity = signal(1);

effect(async () => {
  const each = price.get();
  await Promise.resolve();
  console.log("total:", each * quantity.get());
});

await pause(0);
console.log("the quantity changes");
quantity.set(3);

await pause(0);
console.log("the price changes");
price.set(5);

// which outputs:
// total: 4
// the quantity changes
// the price changes
// total: 15
