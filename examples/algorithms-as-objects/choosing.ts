// examples/algorithms-as-objects/choosing.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/choosing
// or, on Node 26: node examples/algorithms-as-objects/choosing.ts

import { choose } from "./choose.ts";

const todo = [
  { name: "paint", arrives: 3, length: 10 },
  { name: "wash", arrives: 6, length: 4 },
  { name: "sweep", arrives: 8, length: 3 },
];

const time = 6;
const budget = 15;
console.log("next:", choose(todo, time, budget)?.name);

// which outputs:
// next: wash
