// The rows of a box, before they are cut down to what can be shown.
import type { Slot } from "../../model.ts";
import { attempt, isObject, prototypesOf } from "../reflection.ts";

const maxRows = 12;
const maxItems = 16;
/** Of a longer collection, only the start and what the code names are looked at. */
export const longestSearch = 200;
const maxTouched = 4;
const longestText = 500;

/** Stands where a value would, and is shown as it is. */
export class Placeholder {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Unlike `instanceof`, this calls no trap. */
  static is(value: object): value is Placeholder {
    return #text in value;
  }

  get text(): string {
    return this.#text;
  }
}

export interface Entry extends Omit<Slot, "value"> {
  value: unknown;
  /** It leads to this scope, and not to a value. */
  scope?: object;
  /** What makes it the same row in the next step, if its name does not. With null, nothing does. */
  key?: unknown;
  /** How many items before it were not looked at. */
  skipped?: number;
}

export function primitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, longestText));
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** For each object, the names of the rows that were last read or changed. The latest is last. */
const touched = new WeakMap<object, string[]>();

export function touch(object: object, name: string): void {
  if (name === "length") return;
  const others = touched.get(object)?.filter((each) => each !== name) ?? [];
  touched.set(object, [...others.slice(1 - maxTouched), name]);
}

/** The first rows, the last, and those last touched, with gaps between. `unread` more come after. */
export function limited(
  object: object,
  entries: Entry[],
  unread = 0,
): { entries: Entry[]; more?: number } {
  const isList = entries.every(({ name, value }, index) => name === `${index}` && !isObject(value));
  if (entries.length <= (isList ? maxItems : maxRows) && !entries.some(({ skipped }) => skipped))
    return { entries, more: unread || undefined };
  const names = touched.get(object) ?? [];
  const rows: Entry[] = [];
  let gap = 0;
  for (const [index, entry] of entries.entries()) {
    gap += entry.skipped ?? 0;
    const isLast = index === entries.length - 1 && unread === 0;
    if (index >= maxRows / 2 && !isLast && !names.includes(entry.name)) {
      gap++;
      continue;
    }
    if (gap > 0) rows.push({ name: "", value: new Placeholder(`${gap} more`), role: "gap" });
    rows.push(entry);
    gap = 0;
  }
  return { entries: rows, more: gap + unread || undefined };
}

/** Reads a built-in getter. Nothing, if the object is not truly of that kind. */
export function builtInValue<Value>(
  prototype: object,
  key: string,
  object: object,
): Value | undefined {
  if (!prototypesOf(object).includes(prototype)) return undefined;
  return attempt(() => Reflect.get(prototype, key, object) as Value);
}

const typedArrayPrototype = Reflect.getPrototypeOf(Int8Array.prototype) as object;
const [empty, getter] = [new Placeholder("empty"), new Placeholder("get")];

export function lengthOf(object: object): number | undefined {
  return Array.isArray(object)
    ? object.length
    : builtInValue(typedArrayPrototype, "length", object);
}

function first<Item>(iterator: Iterable<Item>): Item[] {
  const items: Item[] = [];
  for (const item of iterator) if (items.push(item) === longestSearch) break;
  return items;
}

function indexesOf(object: object, length: number): number[] {
  if (length <= longestSearch) return [...new Array(length).keys()];
  const named = (touched.get(object) ?? [])
    .map(Number)
    .filter((index) => Number.isInteger(index) && index >= 0 && index < length);
  return [...new Set([0, 1, 2, 3, 4, 5, ...named, length - 1])].sort((a, b) => a - b);
}

/** The items of an array, a set or a map, and how many more come after them. */
export function itemsOf(object: object): [items: Entry[], unread: number] {
  const length = lengthOf(object);
  if (length !== undefined) {
    const items = indexesOf(object, length).map((index, at, all): Entry => {
      const item = Object.getOwnPropertyDescriptor(object, index);
      const value: unknown = !item ? empty : "value" in item ? item.value : getter;
      return { name: `${index}`, value, skipped: index - (all[at - 1] ?? -1) - 1 };
    });
    return [items, 0];
  }
  const setSize = builtInValue<number>(Set.prototype, "size", object);
  if (setSize) {
    const items = first<unknown>(Set.prototype.values.call(object));
    return [
      items.map((value) => ({
        name: "",
        value,
        key: isObject(value) ? value : `item ${primitive(value)}`,
      })),
      setSize - items.length,
    ];
  }
  const mapSize = builtInValue<number>(Map.prototype, "size", object);
  if (!mapSize) return [[], 0];
  const pairs = first<[unknown, unknown]>(Map.prototype.entries.call(object));
  const items = pairs.flatMap(([key, value]): Entry[] =>
    isObject(key)
      ? [
          { name: "key", value: key, key: null },
          { name: "value", value, key },
        ]
      : [{ name: primitive(key), value }],
  );
  return [items, mapSize - pairs.length];
}
