// examples/do-you-need-a-class/base-account.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/base-account
// or, on Node 26: node examples/do-you-need-a-class/base-account.ts

export class Account {
  protected balance: number;

  constructor(opening: number) {
    this.balance = opening;
  }

  deposit(amount: number): number {
    this.balance += amount;
    return this.balance;
  }

  withdraw(amount: number): number {
    if (amount > this.balance) throw new RangeError("No funds");
    this.balance -= amount;
    return this.balance;
  }

  read(): number {
    return this.balance;
  }
}

// which outputs: nothing
