// examples/do-you-need-a-class/settable-account.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/settable-account
// or, on Node 26: node examples/do-you-need-a-class/settable-account.ts

export function openAccount(balance: number) {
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
    set(value: number): void {
      balance = value;
    },
  };
}

// which outputs: nothing
