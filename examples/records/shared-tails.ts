// examples/records/shared-tails.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/records.mdx
// Run it with: npm run example records/shared-tails
// or, on Node 26: node examples/records/shared-tails.ts

interface Cell {
  readonly head: string;
  readonly tail: Cell | null;
}

const atA: Cell = { head: "a", tail: null };
const atB: Cell = { head: "b", tail: atA };
const atC: Cell = { head: "c", tail: atB };
const atD: Cell = { head: "d", tail: atB };

console.log("one tail:", atC.tail === atD.tail);

// which outputs:
// one tail: true
