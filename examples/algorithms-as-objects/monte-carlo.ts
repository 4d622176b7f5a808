// examples/algorithms-as-objects/monte-carlo.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/monte-carlo
// or, on Node 26: node examples/algorithms-as-objects/monte-carlo.ts

function estimatePi(darts: number): number {
  let hits = 0;
  for (let dart = 0; dart < darts; dart++) {
    if (Math.hypot(Math.random(), Math.random()) < 1) hits += 1;
  }
  return (4 * hits) / darts;
}

console.log("pi is about", estimatePi(100_000));
