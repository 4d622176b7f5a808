// examples/do-you-need-a-class/account-commands.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-commands
// or, on Node 26: node examples/do-you-need-a-class/account-commands.ts

import { openAccount, type Command } from "./account-coroutine.ts";

const account = openAccount(30);
console.log("open:", account.next().value);

const commands: Command[] = [
  { kind: "deposit", amount: 40 },
  { kind: "withdraw", amount: 10 },
  { kind: "withdraw", amount: 500 },
  { kind: "read" },
];
for (const command of commands) {
  console.log(`${command.kind}:`, account.next(command).value);
}

// which outputs:
// open: 30
// deposit: 70
// withdraw: 60
// withdraw: refused
// read: 60
