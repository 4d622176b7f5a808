// examples/signals/small-signal.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/small-signal
// or, on Node 26: node examples/signals/small-signal.ts

import { noteRead, type Source } from "./tracking.ts";

export function signal<T>(value: T) {
  const source: Source = { version: 0, subscribers: new Set() };
  return {
    get: (): T => {
      // Tell whoever is taking notes.
      noteRead(source);
      return value;
    },
    set: (next: T): void => {
      if (Object.is(next, value)) return;
      value = next;
      source.version++;
      // Loop over a copy. The next section says why.
      for (const subscriber of [...source.subscribers]) subscriber();
    },
  };
}

// which outputs: nothing
