// examples/closures-as-objects/sinking.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/sinking
// or, on Node 26: node examples/closures-as-objects/sinking.ts

import { sink } from "./heap-sink.ts";
import { show, watchedSlots } from "./watched-slots.ts";

const items = [2, 4, 3, 7, 5, 6];
const slots = watchedSlots(items);
show("the heap", items);

slots.swap(0, items.length - 1);
const smallest = items.pop();
show(`take ${smallest} off the end`, items);

sink(slots);

// which outputs:
// the heap: [2, 4, 3, 7, 5, 6]
// swap 2 and 6: [6, 4, 3, 7, 5, 2]
// take 2 off the end: [6, 4, 3, 7, 5]
// swap 6 and 3: [3, 4, 6, 7, 5]
