// Reads objects without running any of their code: no getter, no trap, no toString.
const { getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

export const NativePromise = Promise;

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
  const prototypes: object[] = [];
  let link: object | null = object;
  while (!proxies.has(link) && (link = getPrototypeOf(link))) prototypes[prototypes.length] = link;
  return prototypes;
}

export interface Search {
  /** The object and its prototypes, up to the one that has the property. */
  path: object[];
  property?: PropertyDescriptor;
}

/** Looks for a property as the engine does. Nothing, if a proxy is in the way. */
export function lookUp(object: object, key: PropertyKey): Search | undefined {
  const path: object[] = [];
  for (let owner: object | null = object; owner; owner = getPrototypeOf(owner)) {
    if (proxies.has(owner)) return undefined;
    path.push(owner);
    // A module's namespace throws for an export that is not ready.
    const property = attempt(() => getOwnPropertyDescriptor(owner, key));
    if (property) return { path, property };
  }
  return { path };
}

/** After `Dog.prototype = {…}` that object has no `constructor`, so its function is noted here. */
export const assignedPrototypes = new WeakMap<object, object>();

/** A sandbox may have made a promise's `constructor` a getter, in order to see it read. */
function ownConstructor(object: object): unknown {
  if (object === NativePromise.prototype) return NativePromise;
  const assignee = assignedPrototypes.get(object);
  const isCurrent = assignee && ownValue(assignee, "prototype") === object;
  return ownValue(object, "constructor") ?? (isCurrent ? assignee : undefined);
}

export function classOf(object: object): unknown {
  for (const each of prototypesOf(object)) {
    const maker = ownConstructor(each);
    if (maker !== undefined) return maker;
  }
  return undefined;
}

/** Nothing, if the work throws. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The class whose `prototype` an object is. */
export function classWith(object: object): unknown {
  const maker = ownConstructor(object);
  return typeof maker === "function" && ownValue(maker, "prototype") === object ? maker : undefined;
}

/** The function that an object was made to be the `prototype` of, even if that has been replaced. */
export function makerIn(object: object): unknown {
  const { value, enumerable } = Object.getOwnPropertyDescriptor(object, "constructor") ?? {};
  return typeof value === "function" && !enumerable ? value : undefined;
}
