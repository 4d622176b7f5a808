// What an object's box says.
import type { Box } from "../../model.ts";
import {
  assignedPrototypes,
  attempt,
  classOf,
  nameOf,
  ownValue,
  prototypesOf,
  proxies,
  classWith,
  makerIn,
} from "../reflection.ts";
import { isUserFunction } from "../scopes.ts";
import {
  builtInValue,
  itemsOf,
  lengthOf,
  longestSearch,
  primitive,
  type Entry,
} from "./entries.ts";
import { isError, engineErrorKeys } from "./errors.ts";
import { fieldsOf } from "./fields.ts";

export type Contents = Pick<Box, "kind" | "title" | "origin" | "state"> & {
  entries: Entry[];
  /** How many entries after these were not read. */
  unread?: number;
  prototype?: object;
};

/** The language's own classes. The objects of the runtime and of packages stay closed. */
const open = new Set<unknown>([undefined, Object, Array, Map, Set, Date, RegExp, Number, Boolean]);

function isNamespace(object: object): boolean {
  const { process } = globalThis as { process?: { env?: object } };
  const known = [process, process?.env, console, Math, JSON, Reflect];
  return known.includes(object) || ownValue(object, Symbol.toStringTag) === "Module";
}

/** An object's prototype, unless it is a built-in one. */
export function ownPrototypeOf(object: object): object | undefined {
  const [prototype] = prototypesOf(object);
  if (!prototype || object === globalThis) return undefined;
  const maker = typeof prototype === "function" ? prototype : classWith(prototype);
  if (maker) return isUserFunction(maker) ? prototype : undefined;
  return typeof object === "function" || tagOf(prototype) ? undefined : prototype;
}

/** As in "Array Iterator". */
function tagOf(object: object): string | undefined {
  const tag = ownValue(object, Symbol.toStringTag);
  return typeof tag === "string" && /Iterator|Generator|Intl/.test(tag) ? tag : undefined;
}

export function lockOf(object: object): string | undefined {
  if (Object.isExtensible(object)) return undefined;
  return Object.isFrozen(object) ? "frozen" : Object.isSealed(object) ? "sealed" : "not extensible";
}

const flags = {
  d: "hasIndices",
  g: "global",
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  u: "unicode",
  v: "unicodeSets",
  y: "sticky",
};

/** What a date, a regular expression or a boxed primitive holds where no property shows it. */
export function innerValueOf(object: object): string | undefined {
  const prototypes = prototypesOf(object);
  if (prototypes.length < 2 || prototypes[0] === Array.prototype) return undefined;
  const source = builtInValue<string>(RegExp.prototype, "source", object);
  if (source !== undefined) {
    const set = Object.entries(flags).filter(([, name]) =>
      builtInValue(RegExp.prototype, name, object),
    );
    return `/${source}/${set.map(([letter]) => letter).join("")}`;
  }
  const bytes = builtInValue<number>(ArrayBuffer.prototype, "byteLength", object);
  if (bytes !== undefined) return `${bytes} bytes`;
  const maker = [Date, String, Number, Boolean, BigInt, Symbol].find(({ prototype }) =>
    prototypes.includes(prototype),
  );
  const value: unknown = maker && attempt(() => Reflect.apply(maker.prototype.valueOf, object, []));
  if (value === undefined) return undefined;
  return maker === Date ? (new Date(value as number).toJSON() ?? "Invalid Date") : primitive(value);
}

function titleOf(object: object, kind: string): string {
  const [owner, maker, [prototype]] = [classWith(object), classOf(object), prototypesOf(object)];
  if (owner) return `${nameOf(owner) || "class"}.prototype`;
  if (isUserFunction(makerIn(object))) return `old ${nameOf(makerIn(object))}.prototype`;
  if (!prototype) return "object, no prototype";
  return tagOf(prototype) ?? (maker === Object || maker === Array ? kind : nameOf(maker) || kind);
}

function isPlain(object: object): boolean {
  const inheritsNothing = Reflect.getPrototypeOf(object) === Object.prototype;
  return (
    inheritsNothing &&
    !Object.hasOwn(object, "constructor") &&
    !assignedPrototypes.has(object) &&
    !Array.isArray(object) &&
    !isNamespace(object)
  );
}

/** Any object but a function, a generator or a promise. */
export function contentsOf(object: object): Contents {
  const proxy = proxies.get(object);
  if (proxy) {
    const entries = Object.entries(proxy).map(([name, value]) => ({ name, value }));
    return { kind: "object", title: "Proxy", entries };
  }
  if (Object.hasOwn(object, "callee") && Object.hasOwn(object, Symbol.iterator))
    return {
      kind: "object",
      title: "arguments",
      entries: fieldsOf(object, /^(callee|\[Symbol\.iterator\])$/).map((each) => ({
        ...each,
        note: undefined,
      })),
    };
  // Most objects are plain ones, and all are read at every step.
  if (isPlain(object))
    return { kind: "object", title: "object", state: lockOf(object), entries: fieldsOf(object) };
  const length = lengthOf(object);
  const kind = length === undefined ? "object" : "array";
  const [title, owner, maker] = [titleOf(object, kind), classWith(object), classOf(object)];
  const inner = innerValueOf(object);
  const isBuiltIn =
    open.has(maker) || isError(object) || inner !== undefined || length !== undefined;
  const isOpen = owner ? isUserFunction(owner) : isBuiltIn || isUserFunction(maker);
  if (!isOpen || isNamespace(object) || tagOf(prototypesOf(object)[0] ?? object))
    return { kind: "object", title, entries: [], state: "contents hidden" };

  const [items, unread] = itemsOf(object);
  // To list a long array's other keys is to list all of its indexes, at every step.
  const isLong = Number(length) > longestSearch;
  const isIndexed = length !== undefined || maker === String;
  const skip = isIndexed ? /^(\d+|length)$/ : isError(object) ? engineErrorKeys : undefined;
  const fields = isLong ? [] : fieldsOf(object, skip);
  // The engine makes these two, and how they are defined is of no interest.
  for (const each of fields)
    if (each.name === (inner ? "lastIndex" : isError(object) && "message")) each.note = undefined;
  if (maker === Map || maker === Set) for (const each of fields) each.note = "a property";
  const state = [inner, lockOf(object)].filter(Boolean).join(", ") || undefined;
  return {
    kind,
    title,
    state,
    unread,
    prototype: ownPrototypeOf(object),
    entries: [...items, ...fields],
  };
}
