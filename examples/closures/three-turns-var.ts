// examples/closures/three-turns-var.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npm run example closures/three-turns-var
// or, on Node 26: node examples/closures/three-turns-var.ts

const readers: (() => number)[] = [];
for (var i = 0; i < 3; i++) {
  readers.push(() => i);
}

for (const read of readers) console.log("i is", read());

// which outputs:
// i is 3
// i is 3
// i is 3
