// examples/async-and-await/one-fails.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/one-fails
// or, on Node 26: node examples/async-and-await/one-fails.ts

import { fetchPage } from "./service.ts";

async function load(page: number): Promise<void> {
  await fetchPage(page);
  console.log("received page", page);
}

try {
  await Promise.all([load(9), load(2)]);
} catch {
  console.log("something failed");
}

// which outputs:
// asking for page 9
// asking for page 2
// something failed
// received page 2
