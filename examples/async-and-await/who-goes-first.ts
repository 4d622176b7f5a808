// examples/async-and-await/who-goes-first.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/who-goes-first
// or, on Node 26: node examples/async-and-await/who-goes-first.ts

async function load(): Promise<void> {
  await Promise.resolve();
  console.log("3 the rest of load");
}

console.log("1 the module starts");
setTimeout(() => console.log("4 the timer's callback"), 0);
load();
console.log("2 the module ends");

// which outputs:
// 1 the module starts
// 2 the module ends
// 3 the rest of load
// 4 the timer's callback
