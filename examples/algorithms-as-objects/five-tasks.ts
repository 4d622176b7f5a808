// examples/algorithms-as-objects/five-tasks.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/five-tasks
// or, on Node 26: node examples/algorithms-as-objects/five-tasks.ts

import { chores } from "./chores.ts";

export const tasks = chores.map((chore) => ({
  length: chore.length,
  arrives: chore.arrives,
}));

// which outputs: nothing
