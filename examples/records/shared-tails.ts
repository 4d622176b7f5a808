// examples/records/shared-tails.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npx which-outputs run records/shared-tails
// or, on Node 26: node examples/records/shared-tails.ts

interface Cell {
  readonly head: string;
  readonly tail: Cell | null;
}

const base: Cell = { head: "b", tail: { head: "a", tail: null } };
const withC: Cell = { head: "c", tail: base };
const withD: Cell = { head: "d", tail: base };

console.log("one tail:", withC.tail === withD.tail);

// which outputs:
// one tail: true
