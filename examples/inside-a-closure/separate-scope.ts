// examples/inside-a-closure/separate-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npx which-outputs run inside-a-closure/separate-scope
// or, on Node 26: node examples/inside-a-closure/separate-scope.ts

function summarise(): () => number {
  let count: number;
  {
    const data = [3, 1, 4];
    count = data.length;
    const largest = () => Math.max(...data);
    console.log("largest:", largest());
  }
  return () => count;
}

const getCount = summarise();
console.log("count:", getCount());

// which outputs:
// largest: 4
// count: 3
