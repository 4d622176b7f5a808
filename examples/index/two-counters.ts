// examples/index/two-counters.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/index.mdx
// Run it with: npm run example index/two-counters
// or, on Node 26: node examples/index/two-counters.ts

function makeCounter() {
  let count = 0;
  return () => ++count;
}

const a = makeCounter();
const b = makeCounter();
const c = a;
console.log(a(), b(), c());

// which outputs:
// 1 1 2
