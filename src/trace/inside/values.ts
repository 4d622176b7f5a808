// Reads objects without running any of their code: no getter, no trap, no toString.
import { types } from "node:util";
import type { Box } from "../model.ts";
import { isObject, itemsOf, limited, type Entry } from "./entries.ts";
import { secretsOf, valueOf, type Properties } from "./inspector.ts";
import { positionOf } from "./scripts.ts";

const longestSearch = 1000;

export type Contents = Pick<Box, "kind" | "title" | "state" | "more"> & { entries: Entry[] };

const namespaces = new Set<unknown>([
  globalThis,
  process,
  process.env,
  console,
  Math,
  JSON,
  Reflect,
]);
const bare = new Set<unknown>([undefined, Object, Array, Map, Set]);

function ownValue(object: object, key: string): unknown {
  return types.isProxy(object) ? undefined : Object.getOwnPropertyDescriptor(object, key)?.value;
}

export function nameOf(maker: unknown): string {
  const name = isObject(maker) && ownValue(maker, "name");
  return typeof name === "string" ? name : "";
}

function classOf(object: object): unknown {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (!isObject(prototype) || types.isProxy(prototype)) return undefined;
  return ownValue(prototype, "constructor") ?? classOf(prototype);
}

/** Whether a function or class was written in a block, or is a bound copy of one that was. */
export function isAuthors(maker: unknown): boolean {
  if (!isObject(maker)) return false;
  const { internal } = secretsOf(maker);
  const target = internal.get("[[TargetFunction]]");
  if (target) return isAuthors(valueOf(target));
  return positionOf(internal.get("[[FunctionLocation]]")?.value) !== undefined;
}

/** Enumerable properties, then #private fields. */
export function fieldsOf(object: object, secrets: Properties, skip?: RegExp): Entry[] {
  const visible = Reflect.ownKeys(object).flatMap((key): Entry[] => {
    const name = typeof key === "symbol" ? `[${key.description ?? ""}]` : key;
    const property = skip?.test(name) ? undefined : Object.getOwnPropertyDescriptor(object, key);
    if (!property?.enumerable) return [];
    if ("value" in property) return [[name, property.value]];
    const accessors = (["get", "set"] as const).filter((kind) => property[kind]);
    return accessors.map((kind) => [`${kind} ${name}`, property[kind]]);
  });
  const hidden = secrets.private.flatMap(({ name, value }): Entry[] =>
    value ? [[name, valueOf(value)]] : [],
  );
  return [...visible, ...hidden];
}

export function internals({ internal }: Properties, names: Record<string, string>): Entry[] {
  return Object.entries(names).flatMap(([name, key]): Entry[] => {
    const remote = internal.get(`[[${key}]]`);
    return remote ? [[name, valueOf(remote)]] : [];
  });
}

/** Any object but a function or a generator. Those of the runtime and of packages stay closed. */
export function contentsOf(object: object, secrets: Properties): Contents {
  if (types.isProxy(object)) {
    const entries = internals(secrets, { target: "Target", handler: "Handler" });
    return { kind: "object", title: "Proxy", entries };
  }
  const maker = classOf(object);
  const kind = Array.isArray(object) ? "array" : "object";
  const title = maker === Object || maker === Array ? kind : nameOf(maker) || kind;
  if (types.isPromise(object)) {
    const state = String(secrets.internal.get("[[PromiseState]]")?.value);
    const entries = state === "pending" ? [] : internals(secrets, { with: "PromiseResult" });
    return { kind, title, state, entries };
  }
  const message: Entry[] = Error.isError(object) ? [["message", ownValue(object, "message")]] : [];
  const isNamespace = namespaces.has(object) || types.isModuleNamespaceObject(object);
  if (isNamespace || !(bare.has(maker) || isAuthors(maker))) {
    return {
      kind: "object",
      title,
      entries: message,
      state: message[0] ? undefined : gist(object),
    };
  }
  const [items, size] = itemsOf(object);
  // To list an array's other keys is to list all of its indexes, at every step.
  const isLong = kind === "array" && size > longestSearch;
  const indexes = kind === "array" ? /^\d+$/ : undefined;
  const fields = isLong ? [] : [...message, ...fieldsOf(object, secrets, indexes)];
  return { kind, title, ...limited([...items, ...fields], size + fields.length) };
}

function gist(object: object): string {
  if (!types.isDate(object)) return "not shown";
  const time = Date.prototype.getTime.call(object);
  return new Date(time).toJSON() ?? "invalid";
}
