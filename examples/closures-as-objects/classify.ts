// examples/closures-as-objects/classify.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/classify
// or, on Node 26: node examples/closures-as-objects/classify.ts

import type { Hooks, Protocols } from "./hooks.ts";
import { withIndex } from "./with-index.ts";

export function classify<Bag extends object, H extends Hooks>(
  bag: Bag,
  hooks: H,
): Bag & Protocols<H> {
  const { text, items, index } = hooks;
  const methods: Record<string | symbol, unknown> = {
    toString: text,
    [Symbol.for("nodejs.util.inspect.custom")]: text,
  };
  if (items) {
    methods[Symbol.iterator] = () => items()[Symbol.iterator]();
  }

  const prototype = index ? withIndex(methods, index) : methods;
  const descriptors = Object.getOwnPropertyDescriptors(bag);
  return Object.create(prototype, descriptors);
}

// which outputs: nothing
