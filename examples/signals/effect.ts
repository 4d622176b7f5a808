// examples/signals/effect.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/effect
// or, on Node 26: node examples/signals/effect.ts

import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

const price = signal(4);
const isGift = signal(false);

effect(() => {
  if (isGift.get()) console.log("a gift");
  else console.log("price:", price.get());
});

isGift.set(true);
price.set(5);

// which outputs:
// price: 4
// a gift
