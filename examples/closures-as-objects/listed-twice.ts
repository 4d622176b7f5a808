// examples/closures-as-objects/listed-twice.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/listed-twice
// or, on Node 26: node examples/closures-as-objects/listed-twice.ts

import { bookmark } from "./bookmark.ts";

function createPlan(tasks: string[]) {
  const iterator = bookmark(tasks);
  return { [Symbol.iterator]: () => iterator };
}

const plan = createPlan(["play", "fish"]);
console.log("first time:", [...plan].length);
console.log("second time:", [...plan].length);

// which outputs:
// first time: 2
// second time: 0
