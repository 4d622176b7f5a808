// examples/signals/what-was-read.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/what-was-read
// or, on Node 26: node examples/signals/what-was-read.ts

import { signal } from "./small-signal.ts";
import { track, type Reads } from "./tracking.ts";

const price = signal(4);
const quantity = signal(1);
const customer = signal("Ada");
quantity.set(2);
quantity.set(3);

const reads: Reads = new Map();
const total = track(reads, () => price.get() * quantity.get());

console.log(customer.get(), "pays", total);
console.log("signals noted:", reads.size);
console.log("their versions:", [...reads.values()]);

// which outputs:
// Ada pays 12
// signals noted: 2
// their versions: [ 0, 2 ]
