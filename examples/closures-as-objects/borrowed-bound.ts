// examples/closures-as-objects/borrowed-bound.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/borrowed-bound
// or, on Node 26: node examples/closures-as-objects/borrowed-bound.ts

const finished = new Set<string>();

const day = {
  finish: finished.add.bind(finished),
  isFinished: finished.has.bind(finished),
};

console.log("before:", day.isFinished("code"));
day.finish("code");
console.log("after:", day.isFinished("code"));

// which outputs:
// before: false
// after: true
