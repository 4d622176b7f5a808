// examples/signals/computed.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/computed
// or, on Node 26: node examples/signals/computed.ts

import { computed } from "./first-computed.ts";
import { signal } from "./small-signal.ts";

const quantity = signal(1);
let runs = 0;
const cost = computed(() => {
  runs++;
  return 4 * quantity.get();
});

quantity.set(2);
quantity.set(3);
quantity.set(5);
console.log("cost:", cost.get(), cost.get());
console.log("runs:", runs);

// which outputs:
// cost: 20 20
// runs: 1
