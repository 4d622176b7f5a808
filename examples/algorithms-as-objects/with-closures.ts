// examples/algorithms-as-objects/with-closures.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/with-closures
// or, on Node 26: node examples/algorithms-as-objects/with-closures.ts

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";

  function endLine(): void {
    if (line !== "") lines.push(line);
    line = "";
  }

  function place(word: string): void {
    const needed = line.length + 1 + word.length;
    if (needed > width) endLine();
    line = line === "" ? word : `${line} ${word}`;
  }

  for (const word of text.split(" ")) place(word);
  endLine();
  return lines;
}

console.log(wrap("the tide waits for no one", 10));

// which outputs:
// [ 'the tide', 'waits for', 'no one' ]
