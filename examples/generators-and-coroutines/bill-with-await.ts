// examples/generators-and-coroutines/bill-with-await.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npm run example generators-and-coroutines/bill-with-await
// or, on Node 26: node examples/generators-and-coroutines/bill-with-await.ts

function priceOf(item: string): Promise<number> {
  return Promise.resolve(item === "tea" ? 3 : 4);
}

async function bill(): Promise<number> {
  const tea = await priceOf("tea");
  const cake = await priceOf("cake");
  return tea + cake;
}

console.log("total:", await bill());

// which outputs:
// total: 7
