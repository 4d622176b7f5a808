import { inspect, Proxy as VisibleProxy } from "node-inspect-extracted";

/**
 * Node's formatter asks the engine about some values, and in a browser it cannot. This tells it what
 * can be known, and makes it say so where it would otherwise print a wrong guess.
 */
export function correctInspection(): void {
  Object.assign(globalThis, { Proxy: VisibleProxy });

  printAs(Promise.prototype, () => "Promise { <state unknown> }");
  for (const iterator of [new Map().keys(), new Set().keys()]) {
    const text = `[${String(Reflect.get(iterator, Symbol.toStringTag))}] { <items unknown> }`;
    printAs(Object.getPrototypeOf(iterator) as object, () => text);
  }

  // It recognises a generator function by the keyword in its source, which a method lacks.
  for (const sample of [function* () {}, async function* () {}]) {
    const prototype = Object.getPrototypeOf(sample) as object;
    printAs(prototype, (value) => {
      if (typeof value !== "function" || Object.keys(value).length > 0) return value;
      return `[${sample.constructor.name}${value.name ? `: ${value.name}` : " (anonymous)"}]`;
    });
  }
}

function printAs(prototype: object, print: (value: unknown) => unknown): void {
  Object.defineProperty(prototype, inspect.custom, {
    configurable: true,
    writable: true,
    value(this: unknown): unknown {
      return print(this);
    },
  });
}
