// examples/closures-as-objects/same-day.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/same-day
// or, on Node 26: node examples/closures-as-objects/same-day.ts

import { createPriorityQueue } from "./priority-queue.ts";

const todo = createPriorityQueue([
  ["fish", 5],
  ["play", 3],
]);
todo.add("code", 1);
todo.add("sleep", 6);
console.log("plan:", [...todo]);
console.log("do now:", todo.pop());

todo.add("play", 10);
todo.remove("sleep");
console.log("size:", todo.size);
console.log("plan:", [...todo]);
console.log("has fish:", todo.has("fish"));
console.log(todo);

// which outputs:
// plan: [ 'code', 'play', 'fish', 'sleep' ]
// do now: code
// size: 2
// plan: [ 'fish', 'play' ]
// has fish: true
// PriorityQueue(fish: 5, play: 10)
