// examples/do-you-need-a-class/state-object.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/state-object
// or, on Node 26: node examples/do-you-need-a-class/state-object.ts

interface Account {
  balance: number;
}

function addToNumber(balance: number, amount: number): void {
  balance += amount;
}

function addToAccount(account: Account, amount: number): void {
  account.balance += amount;
}

const account: Account = { balance: 0 };
addToNumber(account.balance, 50);
console.log("first:", account.balance);
addToAccount(account, 50);
console.log("second:", account.balance);

// which outputs:
// first: 0
// second: 50
