// examples/do-you-need-a-class/account-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-closure
// or, on Node 26: node examples/do-you-need-a-class/account-closure.ts

function openAccount(balance: number) {
  return {
    deposit(amount: number): number {
      balance += amount;
      return balance;
    },
    withdraw(amount: number): number {
      if (amount > balance) throw new RangeError("No funds");
      balance -= amount;
      return balance;
    },
    read: () => balance,
  };
}

const account = openAccount(30);
console.log("open:", account.read());
console.log("deposit:", account.deposit(40));
console.log("withdraw:", account.withdraw(10));
console.log("read:", account.read());

// which outputs:
// open: 30
// deposit: 70
// withdraw: 60
// read: 60
