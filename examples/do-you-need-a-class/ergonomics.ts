// examples/do-you-need-a-class/ergonomics.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/ergonomics
// or, on Node 26: node examples/do-you-need-a-class/ergonomics.ts

import { CheckingAccount } from "./account-classes.ts";
import { openAccount } from "./account-coroutine.ts";

function methodsOf(value: object, stopAt: object): string[] {
  const names = new Set<string>();
  let level: object = Object.getPrototypeOf(value);
  while (level !== stopAt) {
    for (const name of Object.getOwnPropertyNames(level)) {
      names.add(name);
    }
    level = Object.getPrototypeOf(level);
  }
  names.delete("constructor");
  return [...names].sort();
}

const instance = new CheckingAccount(30, 200);
console.log("class:", methodsOf(instance, Object.prototype));
console.log("account:", methodsOf(openAccount(30), Iterator.prototype));

function* lullaby(): Generator<string> {
  yield "hush";
}
console.log("lullaby:", methodsOf(lullaby(), Iterator.prototype));

// which outputs:
// class: [ 'deposit', 'read', 'withdraw' ]
// account: [ 'next', 'return', 'throw' ]
// lullaby: [ 'next', 'return', 'throw' ]
