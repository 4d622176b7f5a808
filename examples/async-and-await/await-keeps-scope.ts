// examples/async-and-await/await-keeps-scope.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/await-keeps-scope
// or, on Node 26: node examples/async-and-await/await-keeps-scope.ts

async function show(page: number): Promise<void> {
  await Promise.resolve();
  console.log("showing page", page);
}

show(1);
show(2);

console.log("both calls are waiting");

// which outputs:
// both calls are waiting
// showing page 1
// showing page 2
