// examples/signals/effect.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/effect
// or, on Node 26: node examples/signals/effect.ts

import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

const quantity = signal(0);
const price = signal(4);

effect(() => {
  if (quantity.get() === 0) console.log("empty");
  else console.log("price:", price.get());
});

quantity.set(1);
price.set(5);
quantity.set(0);
price.set(6);

// which outputs:
// empty
// price: 4
// price: 5
// empty
