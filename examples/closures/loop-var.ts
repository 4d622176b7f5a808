// examples/closures/loop-var.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/loop-var
// or, on Node 26: node examples/closures/loop-var.ts

const adders: ((n: number) => number)[] = [];
for (var i = 0; i < 9; i++) {
  adders.push((n) => n + i);
}

console.log("adder 2:", adders[2]?.(2));
console.log("adder 0:", adders[0]?.(2));

i = 100;
console.log("adder 2 again:", adders[2]?.(2));

// which outputs:
// adder 2: 11
// adder 0: 11
// adder 2 again: 102
