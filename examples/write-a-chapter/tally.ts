// examples/write-a-chapter/tally.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// Run it with: npm run example write-a-chapter/tally
// or, on Node 26: node examples/write-a-chapter/tally.ts

function makeTally() {
  let total = 0;
  return (amount: number) => (total += amount);
}

const tally = makeTally();
console.log(tally(2), tally(3));

// which outputs:
// 2 5
