// examples/records/record-kinds.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/record-kinds
// or, on Node 26: node examples/records/record-kinds.ts

interface House {
  readonly kind: "house";
  readonly street: string;
}

interface Locker {
  readonly kind: "locker";
  readonly number: number;
}

function label(to: House | Locker): string {
  if (to.kind === "house") return `Deliver to ${to.street}`;
  return `Leave in locker ${to.number}`;
}

console.log(label({ kind: "house", street: "12 Elm Street" }));
console.log(label({ kind: "locker", number: 41 }));

// which outputs:
// Deliver to 12 Elm Street
// Leave in locker 41
