// examples/when-it-goes-wrong/stale-interval-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/stale-interval-cured
// or, on Node 26: node examples/when-it-goes-wrong/stale-interval-cured.ts

let count = 0;

function start(): void {
  let ticks = 0;
  const timer = setInterval(() => {
    count = count + 1;
    console.log("count:", count);
    ticks += 1;
    if (ticks === 3) clearInterval(timer);
  }, 5);
}

start();

// which outputs:
// count: 1
// count: 2
// count: 3
