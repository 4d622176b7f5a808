// examples/do-you-need-a-class/account-coroutine.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/account-coroutine
// or, on Node 26: node examples/do-you-need-a-class/account-coroutine.ts

export type Command =
  | { readonly kind: "deposit"; readonly amount: number }
  | { readonly kind: "withdraw"; readonly amount: number }
  | { readonly kind: "read" };

function changeFor(command: Command): number {
  switch (command.kind) {
    case "deposit":
      return command.amount;
    case "withdraw":
      return -command.amount;
    case "read":
      return 0;
  }
}

export function* openAccount(
  balance: number,
): Generator<number | "refused", never, Command> {
  let command = yield balance;
  while (true) {
    const proposed = balance + changeFor(command);
    if (proposed >= 0) {
      balance = proposed;
      command = yield balance;
    } else {
      command = yield "refused";
    }
  }
}

// which outputs: nothing
