// examples/do-you-need-a-class/account-classes.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-classes
// or, on Node 26: node examples/do-you-need-a-class/account-classes.ts

import { Account } from "./base-account.ts";

class CheckingAccount extends Account {
  readonly #limit: number;

  constructor(opening: number, limit: number) {
    super(opening);
    this.#limit = limit;
  }

  override withdraw(amount: number): number {
    if (amount > this.balance + this.#limit) {
      throw new RangeError("Over the limit");
    }
    this.balance -= amount;
    return this.balance;
  }
}

export { Account, CheckingAccount };

// which outputs: nothing
