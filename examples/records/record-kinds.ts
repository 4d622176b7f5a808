// examples/records/record-kinds.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/record-kinds
// or, on Node 26: node examples/records/record-kinds.ts

import { home, type Address } from "./address-type.ts";

interface Locker {
  readonly kind: "locker";
  readonly number: number;
}

function label(destination: Address | Locker): string {
  switch (destination.kind) {
    case "address":
      return `${destination.street}, ${destination.city}`;
    case "locker":
      return `Locker ${destination.number}`;
  }
}

console.log(label(home));
console.log(label({ kind: "locker", number: 41 }));

// which outputs:
// 12 Elm Street, Portland
// Locker 41
