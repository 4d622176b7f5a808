// examples/async-and-await/lost-update.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/lost-update
// or, on Node 26: node examples/async-and-await/lost-update.ts

import { sleep } from "./service.ts";

let balance = 100;

async function depositA(amount: number): Promise<void> {
  const before = balance;
  await sleep(5);
  balance = before + amount;
}

async function depositB(amount: number): Promise<void> {
  await sleep(5);
  const before = balance;
  balance = before + amount;
}

await Promise.all([depositA(10), depositA(10)]);
console.log("with A:", balance);

balance = 100;
await Promise.all([depositB(10), depositB(10)]);
console.log("with B:", balance);

// which outputs:
// with A: 110
// with B: 120
