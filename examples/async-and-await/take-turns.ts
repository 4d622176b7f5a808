// examples/async-and-await/take-turns.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/take-turns
// or, on Node 26: node examples/async-and-await/take-turns.ts

import { sleep } from "./service.ts";

export function makeTurns() {
  let last: Promise<unknown> = Promise.resolve();
  return <T>(job: () => Promise<T>): Promise<T> => {
    const result = last.then(() => job());
    last = result.catch(() => {});
    return result;
  };
}

let balance = 100;

async function deposit(amount: number): Promise<void> {
  const before = balance;
  await sleep(5);
  balance = before + amount;
}

const inTurn = makeTurns();
await Promise.all([
  inTurn(() => deposit(10)),
  inTurn(() => deposit(10)),
]);
console.log("balance:", balance);

// which outputs:
// balance: 120
