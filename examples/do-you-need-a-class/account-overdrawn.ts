// examples/do-you-need-a-class/account-overdrawn.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-overdrawn
// or, on Node 26: node examples/do-you-need-a-class/account-overdrawn.ts

function* openAccount(
  balance: number,
): Generator<number, never, number> {
  while (true) {
    const change = yield balance;
    if (balance + change < 0) throw new RangeError("No funds");
    balance += change;
  }
}

const account = openAccount(30);
account.next();
try {
  account.next(-500);
} catch {
  console.log("refused");
}
console.log("deposit:", account.next(40).value);

// which outputs:
// refused
// deposit: undefined
