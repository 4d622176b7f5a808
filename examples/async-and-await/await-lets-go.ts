// examples/async-and-await/await-lets-go.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/await-lets-go
// or, on Node 26: node examples/async-and-await/await-lets-go.ts

async function load(): Promise<void> {
  console.log("asking");
  const order = await Promise.resolve("tea");
  console.log("got", order);
}

load();
console.log("carrying on");

// which outputs:
// asking
// carrying on
// got tea
