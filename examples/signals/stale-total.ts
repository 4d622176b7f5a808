// examples/signals/stale-total.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/stale-total
// or, on Node 26: node examples/signals/stale-total.ts

const price = 4;
let quantity = 1;
const total = price * quantity;
const show = () => console.log(quantity, "packets cost", total);

quantity = 3;
show();

// which outputs:
// 3 packets cost 4
