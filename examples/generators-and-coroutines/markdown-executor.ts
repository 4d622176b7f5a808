// examples/generators-and-coroutines/markdown-executor.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/markdown-executor
// or, on Node 26: node examples/generators-and-coroutines/markdown-executor.ts

import { primed } from "./prime.ts";
import { runCode } from "./run-code.ts";

function* annotate(): Generator<string[], never, string> {
  let line = yield [];
  while (true) {
    while (line !== "~~~js") line = yield [line];

    const code: string[] = [];
    line = yield [line];
    while (line !== "~~~") {
      code.push(line);
      line = yield [line];
    }

    const output = runCode(code.join("\n")).map((text) => `> ${text}`);
    line = yield [line, "which outputs", ...output];
  }
}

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
const annotated = page.split("\n").flatMap((line) => feed(line));
console.log(annotated.join("\n"));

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
