// What an object's box says.
import type { Box } from "../../model.ts";
import { itemsOf, limited, type Entry } from "./entries.ts";
import { attempt, classOf, nameOf, ownValue, prototypesOf, proxies } from "../reflection.ts";
import { isAuthors } from "../scopes.ts";
import { session } from "../session.ts";

const longestSearch = 1000;

export type Contents = Pick<Box, "kind" | "title" | "state" | "more"> & {
  entries: Entry[];
  prototype?: object;
};

export type PrivateField = [
  name: string,
  has: (o: object) => boolean,
  read: (o: object) => unknown,
];

/** By the class that declares them, and by its prototype. */
export const privateFields = new WeakMap<object, PrivateField[]>();

const bare = new Set<unknown>([undefined, Object, Array, Map, Set]);

function isNamespace(object: object): boolean {
  const { process } = globalThis as { process?: { env?: object } };
  const known = [globalThis, process, process?.env, console, Math, JSON, Reflect];
  return known.includes(object) || ownValue(object, Symbol.toStringTag) === "Module";
}

/** The class whose `prototype` an object is. */
function classWith(object: object): unknown {
  const maker = ownValue(object, "constructor");
  return typeof maker === "function" && ownValue(maker, "prototype") === object ? maker : undefined;
}

/** An object's prototype, if those are wanted and it is not a built-in one. */
export function ownPrototypeOf(object: object): object | undefined {
  const [prototype] = session.host.prototypes ? prototypesOf(object) : [];
  if (!prototype) return undefined;
  const maker = typeof prototype === "function" ? prototype : classWith(prototype);
  if (maker) return isAuthors(maker) ? prototype : undefined;
  return typeof object === "function" ? undefined : prototype;
}

/** Enumerable properties, then #private fields. A class's methods count on its prototype. */
export function fieldsOf(object: object, skip?: RegExp): Entry[] {
  const hasMethods = session.host.prototypes && isAuthors(classWith(object));
  const visible = Reflect.ownKeys(object).flatMap((key): Entry[] => {
    const name = typeof key === "symbol" ? `[${key.description ?? ""}]` : key;
    const isShown = hasMethods ? key !== "constructor" : {}.propertyIsEnumerable.call(object, key);
    const property = isShown && !skip?.test(name) && Object.getOwnPropertyDescriptor(object, key);
    if (!property) return [];
    if ("value" in property) return [[name, property.value]];
    const accessors = (["get", "set"] as const).filter((kind) => property[kind]);
    return accessors.map((kind) => [`${kind} ${name}`, property[kind]]);
  });
  const owners = typeof object === "function" ? [object] : prototypesOf(object).reverse();
  const hidden = owners
    .flatMap((owner) => privateFields.get(owner) ?? [])
    .flatMap(([name, has, read]): Entry[] => (has(object) ? [[name, read(object)]] : []));
  return [...visible, ...hidden];
}

function promiseContents(promise: object): Pick<Contents, "state" | "entries"> {
  const { state, ...rest } = attempt(() => session.host.peek?.(promise)) ?? {};
  return {
    state: state ?? "not shown",
    entries: "value" in rest && state !== "pending" ? [["with", rest.value]] : [],
  };
}

/** Any object but a function or a generator. Those of the runtime and of packages stay closed. */
export function contentsOf(object: object): Contents {
  const proxy = proxies.get(object);
  if (proxy) return { kind: "object", title: "Proxy", entries: Object.entries(proxy) };
  const maker = classOf(object);
  const prototypes = prototypesOf(object);
  const kind = Array.isArray(object) ? "array" : "object";
  const owner = classWith(object);
  const className = maker === Object || maker === Array ? kind : nameOf(maker) || kind;
  const title = owner ? `${nameOf(owner) || "class"}.prototype` : className;
  if (prototypes.includes(Promise.prototype)) return { kind, title, ...promiseContents(object) };

  const isError = !owner && prototypes.includes(Error.prototype);
  const message: Entry[] = isError ? [["message", ownValue(object, "message")]] : [];
  const isOpen = owner ? isAuthors(owner) : bare.has(maker) || isAuthors(maker);
  if (!isOpen || isNamespace(object)) {
    return { kind: "object", title, entries: message, state: isError ? undefined : gist(object) };
  }
  const [items, size] = itemsOf(object);
  // To list an array's other keys is to list all of its indexes, at every step.
  const isLong = kind === "array" && size > longestSearch;
  const indexes = kind === "array" ? /^\d+$/ : isError ? /^message$/ : undefined;
  const fields = isLong ? [] : [...message, ...fieldsOf(object, indexes)];
  const prototype = ownPrototypeOf(object);
  return { kind, title, prototype, ...limited([...items, ...fields], size + fields.length) };
}

function gist(object: object): string {
  const time = attempt(() => Date.prototype.getTime.call(object));
  return time === undefined ? "not shown" : (new Date(time).toJSON() ?? "invalid");
}
