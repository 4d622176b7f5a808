// examples/closures-as-objects/classify.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npx which-outputs run closures-as-objects/classify
// or, on Node 26: node examples/closures-as-objects/classify.ts

import type { Hooks, Protocols } from "./hooks.ts";

export function classify<Bag extends object, H extends Hooks>(
  bag: Bag,
  { text, items, index }: H,
): Bag & Protocols<H> {
  const methods = {
    toString: text,
    [Symbol.for("nodejs.util.inspect.custom")]: text,
    ...(items && {
      [Symbol.iterator]: () => items()[Symbol.iterator](),
    }),
  };
  const prototype = index
    ? new Proxy(methods, {
        get: (target, key) =>
          typeof key === "symbol" || key in target
            ? Reflect.get(target, key)
            : index(key),
      })
    : methods;
  const members = Object.getOwnPropertyDescriptors(bag);
  return Object.create(prototype, members);
}

// which outputs: nothing
