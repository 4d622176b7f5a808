// examples/do-you-need-a-class/state-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/state-class
// or, on Node 26: node examples/do-you-need-a-class/state-class.ts

class Account {
  balance = 0;
}

const account = new Account();
console.log("before:", account.balance);
account.balance += 50;
console.log("after:", account.balance);

// which outputs:
// before: 0
// after: 50
