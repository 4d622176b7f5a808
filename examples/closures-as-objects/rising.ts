// examples/closures-as-objects/rising.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/rising
// or, on Node 26: node examples/closures-as-objects/rising.ts

import { rise } from "./heap-rise.ts";
import { show, watchedSlots } from "./watched-slots.ts";

const items = [2, 4, 3, 7, 5, 6];
items.push(1);
show("1 joins at the end", items);

rise(watchedSlots(items), items.length - 1);

// which outputs:
// 1 joins at the end: [2, 4, 3, 7, 5, 6, 1]
// swap 1 and 3: [2, 4, 1, 7, 5, 6, 3]
// swap 1 and 2: [1, 4, 2, 7, 5, 6, 3]
