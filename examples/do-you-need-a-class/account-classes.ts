// examples/do-you-need-a-class/account-classes.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npx which-outputs run do-you-need-a-class/account-classes
// or, on Node 26: node examples/do-you-need-a-class/account-classes.ts

export class Account {
  protected balance: number;

  constructor(opening: number) {
    this.balance = opening;
  }

  deposit(amount: number): number {
    return (this.balance += amount);
  }

  withdraw(amount: number): number {
    if (amount > this.balance) throw new RangeError("No funds");
    return (this.balance -= amount);
  }

  read(): number {
    return this.balance;
  }
}

export class CheckingAccount extends Account {
  readonly #limit: number;

  constructor(opening: number, limit: number) {
    super(opening);
    this.#limit = limit;
  }

  override withdraw(amount: number): number {
    if (amount > this.balance + this.#limit) {
      throw new RangeError("Over the limit");
    }
    return (this.balance -= amount);
  }
}

// which outputs: nothing
