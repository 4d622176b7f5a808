// examples/signals/library.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/library
// or, on Node 26: node examples/signals/library.ts

export { batch } from "./batch.ts";
export { effect } from "./effects.ts";
export { computed, signal } from "./values.ts";
export type { Readable, Signal } from "./values.ts";

// which outputs: nothing
