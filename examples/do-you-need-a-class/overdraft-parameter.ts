// examples/do-you-need-a-class/overdraft-parameter.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/overdraft-parameter
// or, on Node 26: node examples/do-you-need-a-class/overdraft-parameter.ts

function openAccount(balance: number, limit = 0) {
  return {
    withdraw(amount: number): number {
      if (amount > balance + limit) throw new RangeError("No funds");
      balance -= amount;
      return balance;
    },
  };
}

console.log("checking:", openAccount(70, 100).withdraw(80));
console.log("plain:", openAccount(70).withdraw(80));

// which outputs:
// checking: -10
// Uncaught RangeError: No funds
