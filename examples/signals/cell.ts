// examples/signals/cell.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/cell
// or, on Node 26: node examples/signals/cell.ts

import { computed } from "./small-computed.ts";
import { signal } from "./small-signal.ts";

export function cell(first: () => number) {
  const formula = signal(first);
  const value = computed(() => {
    const calculate = formula.get();
    return calculate();
  });
  let busy = false;

  function get(): number {
    if (busy) throw new Error("a cycle");
    busy = true;
    try {
      return value.get();
    } finally {
      busy = false;
    }
  }

  return { get, set: formula.set };
}

// which outputs: nothing
