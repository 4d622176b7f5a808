// examples/closures/three-turns-let.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures.mdx
// Run it with: npx which-outputs run closures/three-turns-let
// or, on Node 26: node examples/closures/three-turns-let.ts

const readers: (() => number)[] = [];
for (let i = 0; i < 3; i++) {
  readers.push(() => i);
}

console.log("let:", readers[0](), readers[1](), readers[2]());

// which outputs:
// let: 0 1 2
