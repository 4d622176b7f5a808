// examples/generators-and-coroutines/run-code.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/run-code
// or, on Node 26: node examples/generators-and-coroutines/run-code.ts

import { format } from "node:util";

export function runCode(code: string): string[] {
  const printed: string[] = [];
  const log = (...values: unknown[]): void => {
    const lines = format(...values).split("\n");
    printed.push(...lines);
  };
  try {
    new Function("console", code)({ log });
  } catch (error) {
    log(String(error));
  }
  return printed;
}

// which outputs: nothing
