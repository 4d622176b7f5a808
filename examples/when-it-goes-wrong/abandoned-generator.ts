// examples/when-it-goes-wrong/abandoned-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/abandoned-generator
// or, on Node 26: node examples/when-it-goes-wrong/abandoned-generator.ts

function* read(file: string) {
  try {
    yield `first line of ${file}`;
    yield "second line";
  } finally {
    console.log("closing", file);
  }
}

console.log(read("a.txt").next().value);

const [line] = read("b.txt");
console.log(line);

// which outputs:
// first line of a.txt
// closing b.txt
// first line of b.txt
