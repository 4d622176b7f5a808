// examples/do-you-need-a-class/checking-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/checking-closure
// or, on Node 26: node examples/do-you-need-a-class/checking-closure.ts

import { openAccount } from "./settable-account.ts";

function openChecking(opening: number, limit: number) {
  const plain = openAccount(opening);
  return {
    deposit: plain.deposit,
    read: plain.read,
    withdraw(amount: number): number {
      const left = plain.read() - amount;
      if (left < -limit) throw new RangeError("Over the limit");
      plain.set(left);
      return left;
    },
  };
}

const account = openChecking(30, 100);
console.log("open:", account.read());
console.log("deposit:", account.deposit(40));
console.log("withdraw:", account.withdraw(80));
console.log("read:", account.read());

// which outputs:
// open: 30
// deposit: 70
// withdraw: -10
// read: -10
