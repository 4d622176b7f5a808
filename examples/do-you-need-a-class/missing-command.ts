// examples/do-you-need-a-class/missing-command.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/missing-command
// or, on Node 26: node examples/do-you-need-a-class/missing-command.ts

import type { Command } from "./account-coroutine.ts";

type NewCommand = Command | { readonly kind: "fee" };

function changeFor(command: NewCommand): number {
  switch (command.kind) {
    case "deposit":
      return command.amount;
    case "withdraw":
      return -command.amount;
    case "read":
      return 0;
  }
}

// which outputs:
// Compiler error TS2366: Function lacks ending return statement and return type does not include 'undefined'.
