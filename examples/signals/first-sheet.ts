// examples/signals/first-sheet.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/first-sheet
// or, on Node 26: node examples/signals/first-sheet.ts

import { computed } from "./first-computed.ts";
import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

function cell(first: () => number) {
  const formula = signal(first);
  const value = computed(() => {
    const calculate = formula.get();
    return calculate();
  });
  return { get: value.get, set: formula.set };
}

const a1 = cell(() => 2);
const b1 = cell(() => 3);
const c1 = cell(() => a1.get() * b1.get());

effect(() => console.log("C1 shows", c1.get()));
a1.set(() => 10);

// which outputs:
// C1 shows 6
// C1 shows 30
