// examples/async-and-await/take-turns.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/async-and-await.mdx
// Run it with: npm run example async-and-await/take-turns
// or, on Node 26: node examples/async-and-await/take-turns.ts

import { sleep } from "./service.ts";

export function makeTurns() {
  let last = Promise.resolve();
  return async <T>(job: () => Promise<T>): Promise<T> => {
    const previous = last;
    const turn = Promise.withResolvers<void>();
    last = turn.promise;
    await previous;
    try {
      return await job();
    } finally {
      turn.resolve();
    }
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
