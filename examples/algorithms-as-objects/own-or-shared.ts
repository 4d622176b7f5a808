// examples/algorithms-as-objects/own-or-shared.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/own-or-shared
// or, on Node 26: node examples/algorithms-as-objects/own-or-shared.ts

function countWords(lines: string[]): number {
  let count = 0;

  function addLine(line: string): void {
    let count = 0;
    for (const word of line.split(" ")) {
      if (word !== "") count += 1;
    }
  }

  for (const line of lines) addLine(line);
  return count;
}

console.log("words:", countWords(["the tide waits", "for nobody"]));

// which outputs:
// words: 0
