// examples/async-and-await/service.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/service
// or, on Node 26: node examples/async-and-await/service.ts

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

const stored = [
  ["tea", "bun"],
  ["coffee", "cake"],
  ["cocoa", "scone"],
  ["juice", "toast"],
  ["water"],
];

export async function fetchPage(page: number) {
  console.log("asking for page", page);
  await sleep(5);
  const orders = stored[page - 1];
  if (!orders) throw new Error(`there is no page ${page}`);
  return { orders, isLast: page === stored.length };
}

// which outputs: nothing
