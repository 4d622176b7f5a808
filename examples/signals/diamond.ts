// examples/signals/diamond.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/diamond
// or, on Node 26: node examples/signals/diamond.ts

import { computed } from "./small-computed.ts";
import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

type Derive = (formula: () => number) => { get: () => number };

const eager: Derive = (formula) => {
  const result = signal(0);
  effect(() => result.set(formula()));
  return result;
};

function tryDiamond(label: string, derive: Derive): void {
  const quantity = signal(1);
  const cost = derive(() => 4 * quantity.get());
  const postage = derive(() => quantity.get());
  let totals: number[] = [];
  effect(() => totals.push(cost.get() + postage.get()));

  totals = []; // Forget the first run.
  quantity.set(3);
  console.log(label, "runs:", totals.length, "totals:", totals);
}

tryDiamond("eager", eager);
tryDiamond("computed", computed);

// which outputs:
// eager runs: 2 totals: [ 13, 15 ]
// computed runs: 1 totals: [ 15 ]
