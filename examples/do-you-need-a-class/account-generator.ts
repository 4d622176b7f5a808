// examples/do-you-need-a-class/account-generator.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-generator
// or, on Node 26: node examples/do-you-need-a-class/account-generator.ts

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
console.log("open:", account.next().value);
console.log("deposit:", account.next(40).value);
console.log("withdraw:", account.next(-10).value);
console.log("read:", account.next(0).value);

// which outputs:
// open: 30
// deposit: 70
// withdraw: 60
// read: 60
