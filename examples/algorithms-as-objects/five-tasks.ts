// examples/algorithms-as-objects/five-tasks.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npx which-outputs run algorithms-as-objects/five-tasks
// or, on Node 26: node examples/algorithms-as-objects/five-tasks.ts

export const tasks = [
  { length: 5, arrives: 1 },
  { length: 10, arrives: 3 },
  { length: 4, arrives: 6 },
  { length: 8, arrives: 7 },
  { length: 3, arrives: 8 },
];

// which outputs: nothing
