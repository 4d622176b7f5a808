import { isObject } from "../reflection.ts";

const { apply } = Reflect;

type Members = Record<PropertyKey, unknown>;

/**
 * Stands in for what a `for await` or an async `yield*` reads, and passes on every read and call as
 * it comes. The engine awaits straight after each call on the iterator, which `after` can report.
 */
export function watchedSource(source: unknown, before: () => void, after: () => void): unknown {
  if (source === undefined || source === null) return source;
  const watchedIterator = (iterator: unknown): unknown =>
    isObject(iterator)
      ? forwarding(iterator, ["next", "return", "throw"], (call) => {
          before();
          const result = call();
          after();
          return result;
        })
      : iterator;
  const keys = [Symbol.asyncIterator, Symbol.iterator];
  return forwarding(source, keys, (call) => watchedIterator(call()));
}

function forwarding(
  target: unknown,
  keys: PropertyKey[],
  around: (call: () => unknown) => unknown,
): object {
  const substitute = Object.create(null) as object;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as PropertyKey;
    Object.defineProperty(substitute, key, {
      get(): unknown {
        const method = (target as Members)[key];
        if (typeof method !== "function") return method;
        return (...values: unknown[]) => around(() => apply(method, target, values));
      },
    });
  }
  return substitute;
}
