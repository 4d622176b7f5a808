// examples/algorithms-as-objects/simulator-edges.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/simulator-edges
// or, on Node 26: node examples/algorithms-as-objects/simulator-edges.ts

import { TaskSimulator } from "./simulator.ts";

const instant = new TaskSimulator(0, [{ length: 0, arrives: 5 }]);
console.log("no length, by 5:", instant.runUntil(5));
console.log("no length, by 6:", instant.runUntil(6));

const tenths = new TaskSimulator(0.3, [
  { length: 0.1, arrives: 0 },
  { length: 0.2, arrives: 0 },
]);
console.log("fractions:", tenths.runUntil(Infinity));
console.log("budget left:", tenths.budgetLeft);

// which outputs:
// no length, by 5: []
// no length, by 6: [ 0 ]
// fractions: [ 0 ]
// budget left: 0.19999999999999998
