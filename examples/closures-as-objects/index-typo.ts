// examples/closures-as-objects/index-typo.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/index-typo
// or, on Node 26: node examples/closures-as-objects/index-typo.ts

import { classify } from "./classify.ts";

const tricks = new Map([["name", "Bark your name"]]);
const dog = classify(
  { name: "Max" },
  { text: () => "a dog", index: (key) => tricks.get(key) },
);

console.log("misspelt, yet compiles:", dog.nmae);
console.log("the trick called name:", dog["name"]);

// which outputs:
// misspelt, yet compiles: undefined
// the trick called name: Max
