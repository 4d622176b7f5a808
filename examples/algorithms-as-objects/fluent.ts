// examples/algorithms-as-objects/fluent.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/fluent
// or, on Node 26: node examples/algorithms-as-objects/fluent.ts

class Simulation {
  time = 0;

  runUntil(time: number): this {
    this.time = time;
    return this;
  }
}

const early = new Simulation().runUntil(15);
const late = early.runUntil(1000);

console.log("early:", early.time);
console.log("late:", late.time);

// which outputs:
// early: 1000
// late: 1000
