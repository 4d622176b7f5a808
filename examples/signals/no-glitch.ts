// examples/signals/no-glitch.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/no-glitch
// or, on Node 26: node examples/signals/no-glitch.ts

import { computed } from "./first-computed.ts";
import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

const quantity = signal(1);
const cost = computed(() => 4 * quantity.get());
const postage = computed(() => quantity.get());

effect(() => console.log(cost.get(), "plus", postage.get()));
quantity.set(3);

// which outputs:
// 4 plus 1
// 12 plus 3
