// examples/signals/spreadsheet.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/spreadsheet
// or, on Node 26: node examples/signals/spreadsheet.ts

import { cell } from "./cell.ts";
import { effect } from "./small-effect.ts";

const a1 = cell(() => 2);
const b1 = cell(() => 3);
const c1 = cell(() => a1.get() * b1.get());

effect(() => {
  try {
    console.log("C1 shows", c1.get());
  } catch (error) {
    if (error instanceof Error) console.log("C1 has", error.message);
  }
});

a1.set(() => 10);
a1.set(() => c1.get() + 1);
a1.set(() => 5);

// which outputs:
// C1 shows 6
// C1 shows 30
// C1 has a cycle
// C1 shows 15
