// examples/inside-a-closure/sibling-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/sibling-scope
// or, on Node 26: node examples/inside-a-closure/sibling-scope.ts

function summarise(): () => number {
  const data = [3, 1, 4];
  const count = data.length;
  const largest = () => Math.max(...data);
  console.log("largest:", largest());
  return () => count;
}

const getCount = summarise();
console.log("count:", getCount());

// which outputs:
// largest: 4
// count: 3
