// examples/signals/dispose.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/dispose
// or, on Node 26: node examples/signals/dispose.ts

import { effect } from "./small-effect.ts";
import { signal } from "./small-signal.ts";

const quantity = signal(1);

function openPage(name: string): () => void {
  return effect(() => console.log(name, "shows", quantity.get()));
}

let stop = openPage("basket");
stop = openPage("checkout");
stop();

quantity.set(2);

// which outputs:
// basket shows 1
// checkout shows 1
// basket shows 2
