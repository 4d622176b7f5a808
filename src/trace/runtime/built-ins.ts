// A program may replace Array.prototype.map, and must not then see the recorder call it.
const { getOwnPropertyDescriptor, defineProperty, deleteProperty, getPrototypeOf } = Reflect;

/** The check takes microseconds, and set-up code in an imported block could need millions. */
let checksLeft = 50_000;

const methods: { owner: object; key: PropertyKey; original: PropertyDescriptor }[] = [];

export function rememberBuiltIns(): void {
  const classes = [Array, Object, Map, Set, WeakMap, WeakSet, String, RegExp, Function];
  const iterators = [[], new Map(), new Set()].map((each) => getPrototypeOf(each.values()) ?? {});
  const prototypes = classes.map(({ prototype }) => prototype as object);
  for (const owner of [Array, Object, JSON, Reflect, Math, ...prototypes, ...iterators]) {
    for (const key of Reflect.ownKeys(owner)) {
      const original = getOwnPropertyDescriptor(owner, key);
      if (typeof original?.value === "function") methods.push({ owner, key, original });
    }
  }
}

/** A plain read is several times faster than a descriptor. A getter of the program's refuses to run. */
function isIntact(owner: object, key: PropertyKey, original: unknown): boolean {
  try {
    return (owner as Record<PropertyKey, unknown>)[key] === original;
  } catch {
    return false;
  }
}

/** Puts the originals back for as long as the work takes. It can use none of them to do so. */
export function withBuiltIns<Result>(work: () => Result, from = 0): Result {
  if (from === 0 && checksLeft-- <= 0) return work();
  for (let index = from; index < methods.length; index++) {
    const { owner, key, original } = methods[index] as (typeof methods)[number];
    if (isIntact(owner, key, original.value)) continue;
    const current = getOwnPropertyDescriptor(owner, key);
    defineProperty(owner, key, original);
    try {
      return withBuiltIns(work, index + 1);
    } finally {
      if (current) defineProperty(owner, key, current);
      else deleteProperty(owner, key);
    }
  }
  return work();
}
