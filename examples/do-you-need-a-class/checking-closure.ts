// examples/do-you-need-a-class/checking-closure.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npx which-outputs run do-you-need-a-class/checking-closure
// or, on Node 26: node examples/do-you-need-a-class/checking-closure.ts

function openAccount(balance: number) {
  return {
    deposit: (amount: number): number => (balance += amount),
    withdraw(amount: number): number {
      if (amount > balance) throw new RangeError("No funds");
      return (balance -= amount);
    },
    read: (): number => balance,
    set: (value: number): number => (balance = value),
  };
}

function openChecking(opening: number, limit: number) {
  const { deposit, read, set } = openAccount(opening);
  function withdraw(amount: number): number {
    if (amount > read() + limit) throw new RangeError("Over the limit");
    return set(read() - amount);
  }
  return { deposit, withdraw, read };
}

const account = openChecking(30, 100);
console.log("open:", account.read());
console.log("deposit:", account.deposit(40));
console.log("withdraw:", account.withdraw(80));
console.log("read:", account.read());

// which outputs:
// open: 30
// deposit: 70
// withdraw: -10
// read: -10
