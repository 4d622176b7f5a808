// examples/inside-a-closure/dropped-variable.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/dropped-variable
// or, on Node 26: node examples/inside-a-closure/dropped-variable.ts

function summarise(): () => number {
  const data = [3, 1, 4];
  const count = data.length;
  return () => count;
}

const getCount = summarise();
console.log("count:", getCount());

// which outputs:
// count: 3
