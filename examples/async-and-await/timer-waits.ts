// examples/async-and-await/timer-waits.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/timer-waits
// or, on Node 26: node examples/async-and-await/timer-waits.ts

async function count(): Promise<void> {
  await Promise.resolve();
  console.log("one");
  await Promise.resolve();
  console.log("two");
}

setTimeout(() => console.log("timer"), 0);
count();

// which outputs:
// one
// two
// timer
