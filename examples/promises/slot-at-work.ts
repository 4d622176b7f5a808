// examples/promises/slot-at-work.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/promises.mdx
// Run it with: npm run example promises/slot-at-work
// or, on Node 26: node examples/promises/slot-at-work.ts

import { makeSlot } from "./slot.ts";

const slot = makeSlot<string>();
slot.whenFilled((value) => console.log("early:", value));
slot.fill("tea");
slot.fill("coffee");
slot.whenFilled((value) => console.log("late:", value));
console.log("end of module");

// which outputs:
// end of module
// early: tea
// late: tea
