// examples/closures-as-objects/next-button.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/next-button
// or, on Node 26: node examples/closures-as-objects/next-button.ts

import { createSortedQueue } from "./sorted-queue.ts";

const todo = createSortedQueue();
todo.add("fish", 5);
todo.add("play", 3);

const nextButton = new EventTarget();
nextButton.addEventListener("click", todo.pop);
nextButton.dispatchEvent(new Event("click"));
console.log("still to do:", todo.list());

// which outputs:
// still to do: [ 'fish' ]
