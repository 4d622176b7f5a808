// examples/algorithms-as-objects/choose.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/algorithms-as-objects.mdx
// Run it with: npm run example algorithms-as-objects/choose
// or, on Node 26: node examples/algorithms-as-objects/choose.ts

import type { Chore } from "./chores.ts";

export function choose(
  todo: readonly Chore[],
  time: number,
  budget: number,
): Chore | undefined {
  const possible = todo.filter(
    (chore) => chore.arrives <= time && chore.length <= budget,
  );
  return possible.toSorted((a, b) => a.length - b.length)[0];
}

// which outputs: nothing
