// examples/async-and-await/return-await.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/return-await
// or, on Node 26: node examples/async-and-await/return-await.ts

import { fetchPage } from "./service.ts";

async function withAwait() {
  try {
    return await fetchPage(9);
  } catch {
    return "caught inside";
  }
}

async function withoutAwait() {
  try {
    return fetchPage(9);
  } catch {
    return "caught inside";
  }
}

try {
  console.log("with await:", await withAwait());
  console.log("without:", await withoutAwait());
} catch {
  console.log("without: caught by the caller");
}

// which outputs:
// asking for page 9
// with await: caught inside
// asking for page 9
// without: caught by the caller
