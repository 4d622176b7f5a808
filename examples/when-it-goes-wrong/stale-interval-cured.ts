// examples/when-it-goes-wrong/stale-interval-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/stale-interval-cured
// or, on Node 26: node examples/when-it-goes-wrong/stale-interval-cured.ts

let saved = 0;
let ticks = 0;

function render(): void {
  console.log("showing", saved);
  if (ticks > 0) return;
  const timer = setInterval(() => {
    saved = saved + 1;
    if (++ticks === 3) clearInterval(timer);
    render();
  }, 5);
}

render();

// which outputs:
// showing 0
// showing 1
// showing 2
// showing 3
