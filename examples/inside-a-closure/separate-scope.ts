// examples/inside-a-closure/separate-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/separate-scope
// or, on Node 26: node examples/inside-a-closure/separate-scope.ts

function examine(): number {
  const data = [3, 1, 4];
  const hasZero = () => data.includes(0);
  console.log("has a zero:", hasZero());
  return data.length;
}

function summarise(): () => number {
  const count = examine();
  return () => count;
}

const getCount = summarise();
console.log("count:", getCount());

// which outputs:
// has a zero: false
// count: 3
