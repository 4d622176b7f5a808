// examples/generators-and-coroutines/annotate.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/annotate
// or, on Node 26: node examples/generators-and-coroutines/annotate.ts

import { runCode } from "./run-code.ts";

export function* annotate(): Generator<string[], never, string> {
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

// which outputs: nothing
