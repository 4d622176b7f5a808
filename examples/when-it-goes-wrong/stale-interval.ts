// examples/when-it-goes-wrong/stale-interval.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/stale-interval
// or, on Node 26: node examples/when-it-goes-wrong/stale-interval.ts

let count = 0;

function start(seen: number): void {
  let ticks = 0;
  const timer = setInterval(() => {
    count = seen + 1;
    console.log("count:", count);
    ticks += 1;
    if (ticks === 3) clearInterval(timer);
  }, 5);
}

start(count);

// which outputs:
// count: 1
// count: 1
// count: 1
