// examples/closures/loop-let.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/loop-let
// or, on Node 26: node examples/closures/loop-let.ts

const perTurn: ((n: number) => number)[] = [];
for (let i = 0; i < 9; i++) {
  perTurn.push((n) => n + i);
}

const shared: ((n: number) => number)[] = [];
let j = 0;
for (j = 0; j < 9; j++) {
  shared.push((n) => n + j);
}

console.log("declared by the loop:", perTurn[2]?.(2));
console.log("declared outside it:", shared[2]?.(2));

// which outputs:
// declared by the loop: 4
// declared outside it: 11
