// examples/do-you-need-a-class/account-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-class
// or, on Node 26: node examples/do-you-need-a-class/account-class.ts

class Account {
  #balance: number;

  constructor(opening: number) {
    this.#balance = opening;
  }

  deposit(amount: number): number {
    this.#balance += amount;
    return this.#balance;
  }

  withdraw(amount: number): number {
    if (amount > this.#balance) throw new RangeError("No funds");
    this.#balance -= amount;
    return this.#balance;
  }

  read(): number {
    return this.#balance;
  }
}

const account = new Account(30);
console.log("open:", account.read());
console.log("deposit:", account.deposit(40));
console.log("withdraw:", account.withdraw(10));
console.log("read:", account.read());
account.withdraw(500);

// which outputs:
// open: 30
// deposit: 70
// withdraw: 60
// read: 60
// Uncaught RangeError: No funds
