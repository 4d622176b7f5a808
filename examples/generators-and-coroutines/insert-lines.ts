// examples/generators-and-coroutines/insert-lines.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/insert-lines
// or, on Node 26: node examples/generators-and-coroutines/insert-lines.ts

export function* insertLines(
  lines: readonly string[],
): Generator<string, string[], string | undefined> {
  const text: string[] = [];
  for (const line of lines) {
    text.push(line);
    const extra = yield line;
    if (extra !== undefined) text.push(extra);
  }
  return text;
}

// which outputs: nothing
