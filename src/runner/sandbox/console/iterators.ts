import { intercept } from "../worker/intercept.ts";

interface Origin {
  /** Makes another iterator like it, at the collection's start. */
  restart: () => IteratorObject<unknown>;
  yieldsPairs: boolean;
}

const origins = new WeakMap<object, Origin>();

/** Notes where each iterator of a Map or Set comes from. */
export function watchIterators(): void {
  watch(Map.prototype, "keys");
  watch(Map.prototype, "values");
  watch(Map.prototype, "entries");
  watch(Set.prototype, "values");
  watch(Set.prototype, "entries");
  // The language makes these the very same functions.
  Map.prototype[Symbol.iterator] = Map.prototype.entries;
  Set.prototype[Symbol.iterator] = Set.prototype.keys = Set.prototype.values;
}

function watch(prototype: object, name: string): void {
  intercept(prototype, name, (proceed) => {
    const iterator = proceed() as object;
    origins.set(iterator, {
      restart: proceed as Origin["restart"],
      yieldsPairs: name === "entries",
    });
    return iterator;
  });
}

/** What an iterator has yet to yield, as the formatter wants it: pairs are laid end to end. */
export function previewEntries(iterator: object): [items: unknown[], arePairs: boolean] | [] {
  const origin = origins.get(iterator);
  if (!origin) return [];
  const items = Array.from({ [Symbol.iterator]: () => iterator as Iterator<unknown> });

  // Reading its items exhausted it, so a new iterator at the same position supplies its `next`.
  const twin = origin.restart();
  const yielded = origin.restart().toArray().length - items.length;
  for (let count = 0; count < yielded; count++) twin.next();
  Reflect.defineProperty(iterator, "next", { value: () => twin.next(), configurable: true });

  return [origin.yieldsPairs ? items.flat() : items, origin.yieldsPairs];
}
