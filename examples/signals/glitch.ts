// examples/signals/glitch.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/glitch
// or, on Node 26: node examples/signals/glitch.ts

import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

function eager(formula: () => number) {
  const result = signal(0);
  effect(() => result.set(formula()));
  return result;
}

const quantity = signal(1);
const cost = eager(() => 4 * quantity.get());
const postage = eager(() => quantity.get());

effect(() => console.log(cost.get(), "plus", postage.get()));
quantity.set(3);

// which outputs:
// 4 plus 1
// 12 plus 1
// 12 plus 3
