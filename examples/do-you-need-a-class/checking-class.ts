// examples/do-you-need-a-class/checking-class.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/checking-class
// or, on Node 26: node examples/do-you-need-a-class/checking-class.ts

import { CheckingAccount } from "./account-classes.ts";

const account = new CheckingAccount(30, 200);
console.log("open:", account.read());
console.log("deposit:", account.deposit(40));
console.log("withdraw:", account.withdraw(80));
console.log("read:", account.read());

// which outputs:
// open: 30
// deposit: 70
// withdraw: -10
// read: -10
