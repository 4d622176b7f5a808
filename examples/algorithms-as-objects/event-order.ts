// examples/algorithms-as-objects/event-order.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/event-order
// or, on Node 26: node examples/algorithms-as-objects/event-order.ts

import { createHeap } from "../closures-as-objects/heap.ts";
import { byTime } from "./events.ts";

const bake = { index: 0, arrives: 1, length: 5 };
const wash = { index: 2, arrives: 6, length: 4 };

const events = createHeap(byTime);
events.push({ kind: "stop", time: 15 });
events.push({ kind: "start", time: 6 });
events.push({ kind: "arrive", time: 6, job: wash });
events.push({ kind: "finish", time: 6, job: bake });

while (true) {
  const event = events.pop();
  if (event === undefined) break;
  console.log(`hour ${event.time}:`, event.kind);
}

// which outputs:
// hour 6: finish
// hour 6: arrive
// hour 6: start
// hour 15: stop
