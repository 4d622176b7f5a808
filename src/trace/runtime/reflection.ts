// Reads objects without running any of their code: no getter, no trap, no toString.
const { getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

/** No engine will say whether an object is a proxy, so each is noted as it is made. */
export const proxies = new WeakMap<object, { target: unknown; handler: unknown }>();

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

export function ownValue(object: object, key: PropertyKey): unknown {
  return proxies.has(object) ? undefined : getOwnPropertyDescriptor(object, key)?.value;
}

export function nameOf(maker: unknown): string {
  const name = isObject(maker) && ownValue(maker, "name");
  return typeof name === "string" ? name : "";
}

/** Nearest first, and no further than a proxy. */
export function prototypesOf(object: object): object[] {
  const prototype = proxies.has(object) ? null : getPrototypeOf(object);
  return prototype ? [prototype, ...prototypesOf(prototype)] : [];
}

export function classOf(object: object): unknown {
  // A sandbox may have made a promise's `constructor` a getter, in order to see it read.
  return prototypesOf(object)
    .map((each) => (each === Promise.prototype ? Promise : ownValue(each, "constructor")))
    .find((maker) => maker !== undefined);
}

/** Nothing, if the work throws. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
