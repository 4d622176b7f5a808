// examples/generators-and-coroutines/return-dropped.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/generators-and-coroutines.mdx
// Run it with: npx which-outputs run generators-and-coroutines/return-dropped
// or, on Node 26: node examples/generators-and-coroutines/return-dropped.ts

function* countdown(): Generator<number, string> {
  yield 2;
  yield 1;
  return "lift-off";
}

for (const value of countdown()) console.log("looped:", value);
console.log("spread:", [...countdown()]);

// which outputs:
// looped: 2
// looped: 1
// spread: [ 2, 1 ]
