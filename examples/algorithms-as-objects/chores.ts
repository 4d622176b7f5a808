// examples/algorithms-as-objects/chores.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/chores
// or, on Node 26: node examples/algorithms-as-objects/chores.ts

export interface Chore {
  readonly name: string;
  readonly arrives: number;
  readonly length: number;
}

export const chores: readonly Chore[] = [
  { name: "bake", arrives: 1, length: 5 },
  { name: "paint", arrives: 3, length: 10 },
  { name: "wash", arrives: 6, length: 4 },
  { name: "dig", arrives: 7, length: 8 },
  { name: "sweep", arrives: 8, length: 3 },
];

export function describe(chore: Chore, starts?: number): string {
  const asked = `${chore.name}: arrives ${chore.arrives}`;
  if (starts === undefined) return `${asked}, never starts`;
  return `${asked}, starts ${starts}, ends ${starts + chore.length}`;
}

// which outputs: nothing
