// examples/inside-a-closure/shared-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/shared-scope
// or, on Node 26: node examples/inside-a-closure/shared-scope.ts

function summarise(): () => number {
  const data = [3, 1, 4];
  const count = data.length;
  const hasZero = () => data.includes(0);
  console.log("has a zero:", hasZero());
  return () => count;
}

const getCount = summarise();
console.log("count:", getCount());

// which outputs:
// has a zero: false
// count: 3
