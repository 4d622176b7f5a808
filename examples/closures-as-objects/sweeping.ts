// examples/closures-as-objects/sweeping.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/sweeping
// or, on Node 26: node examples/closures-as-objects/sweeping.ts

import { createLazyHeap } from "./lazy-heap.ts";
import { createRegister } from "./queue-register.ts";

const register = createRegister<string>();
const heap = createLazyHeap(register);

for (let n = 1; n <= 6; n++) {
  const entry = { task: "play", priority: n * 10, ticket: n };
  register.set(entry);
  heap.push(entry);
  heap.sweep();
  console.log(`tasks: ${register.size()}, stored: ${heap.stored()}`);
}
console.log("priority that counts:", heap.pop().priority);

// which outputs:
// tasks: 1, stored: 1
// tasks: 1, stored: 2
// tasks: 1, stored: 1
// tasks: 1, stored: 2
// tasks: 1, stored: 1
// tasks: 1, stored: 2
// priority that counts: 60
