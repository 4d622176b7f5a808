// examples/do-you-need-a-class/state-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/state-object
// or, on Node 26: node examples/do-you-need-a-class/state-object.ts

interface Account {
  balance: number;
}

function deposit(account: Account, amount: number): void {
  account.balance += amount;
}

const account: Account = { balance: 0 };
console.log("before:", account.balance);
deposit(account, 50);
console.log("after:", account.balance);

// which outputs:
// before: 0
// after: 50
