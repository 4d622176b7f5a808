// examples/generators-and-coroutines/markdown-executor.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/markdown-executor
// or, on Node 26: node examples/generators-and-coroutines/markdown-executor.ts

import { annotate } from "./annotate.ts";
import { primed } from "./prime.ts";

const page = `A sum:
~~~js
const answer = 6 * 7;
console.log("answer:", answer);
~~~
Each block has its own variables:
~~~js
console.log(typeof answer);
~~~`;

const feed = primed(annotate)();
for (const line of page.split("\n")) {
  console.log(feed(line).join("\n"));
}

// which outputs:
// A sum:
// ~~~js
// const answer = 6 * 7;
// console.log("answer:", answer);
// ~~~
// which outputs
// > answer: 42
// Each block has its own variables:
// ~~~js
// console.log(typeof answer);
// ~~~
// which outputs
// > undefined
