// examples/do-you-need-a-class/has-instance.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/has-instance
// or, on Node 26: node examples/do-you-need-a-class/has-instance.ts

interface Account {
  balance: number;
}

const Account = {
  [Symbol.hasInstance](value: unknown): value is Account {
    if (typeof value !== "object" || value === null) return false;
    return "balance" in value && typeof value.balance === "number";
  },
};

const things: unknown[] = [{ balance: 30 }, "a receipt"];
for (const thing of things) {
  if (thing instanceof Account) {
    console.log("an account with", thing.balance);
    //                             ^?
  } else {
    console.log("not an account:", thing);
  }
}

// which outputs:
// an account with 30
// not an account: a receipt
