// examples/closures-as-objects/listed-afresh.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/listed-afresh
// or, on Node 26: node examples/closures-as-objects/listed-afresh.ts

function createPlan(tasks: string[]) {
  return {
    [Symbol.iterator]: () => tasks.values(),
    toString: () => `Plan(${tasks.join(", ")})`,
  };
}

const plan = createPlan(["play", "fish"]);
console.log("first time:", [...plan].length);
console.log("second time:", [...plan].length);
console.log(`in a string: ${plan}`);

// which outputs:
// first time: 2
// second time: 2
// in a string: Plan(play, fish)
