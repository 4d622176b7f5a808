// Lists an object's own properties and #private fields as rows.
import { prototypesOf, makerIn } from "../reflection.ts";
import type { Entry } from "./entries.ts";

export type PrivateField = [
  name: string,
  has: (o: object) => boolean,
  read: (o: object) => unknown,
];

/** By the class that declares them, and by its prototype. */
export const privateFields = new WeakMap<object, PrivateField[]>();

function noteOn(
  { enumerable, writable }: PropertyDescriptor,
  isMethod: boolean,
  isFrozen: boolean,
): string | undefined {
  const notes = [
    !enumerable && !isMethod && "not enumerable",
    writable === false && !isFrozen && "read-only",
  ];
  return notes.filter(Boolean).join(", ") || undefined;
}

/** Own properties, then #private fields. */
export function fieldsOf(object: object, skip?: RegExp): Entry[] {
  // No method of a class is enumerable, and to say so of each would be noise.
  const hasMethods = typeof object === "function" || makerIn(object) !== undefined;
  const entries: Entry[] = [];
  for (const key of Reflect.ownKeys(object)) {
    const name = typeof key === "symbol" ? `[${key.description ?? ""}]` : key;
    const property = !skip?.test(name) && Object.getOwnPropertyDescriptor(object, key);
    if (!property || (hasMethods && name === "constructor" && !property.enumerable)) continue;
    const isOrdinary = property.enumerable && property.writable;
    const note = isOrdinary ? undefined : noteOn(property, hasMethods, Object.isFrozen(object));
    if ("value" in property) entries.push({ name, value: property.value, note, key });
    if (property.get) entries.push({ name: `get ${name}`, value: property.get, note });
    if (property.set) entries.push({ name: `set ${name}`, value: property.set, note });
  }
  for (const owner of typeof object === "function" ? [object] : prototypesOf(object).reverse()) {
    for (const [name, has, read] of privateFields.get(owner) ?? [])
      if (has(object)) entries.push({ name, value: read(object), key: read });
  }
  return entries;
}
