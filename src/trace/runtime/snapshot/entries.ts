import { attempt, isObject, prototypesOf } from "../reflection.ts";

const maxEntries = 9;
const longestText = 500;

/** Stands where a value would, and is shown as it is. */
export class Remark {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Unlike `instanceof`, this calls no trap. */
  static is(value: object): value is Remark {
    return #text in value;
  }

  get text(): string {
    return this.#text;
  }
}

export type Entry = [name: string, value: unknown];

export function primitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, longestText));
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function limited(
  entries: Entry[],
  size = entries.length,
): { entries: Entry[]; more?: number } {
  if (size <= maxEntries) return { entries };
  const shown = entries.slice(0, maxEntries - 3);
  return { entries: shown, more: size - shown.length };
}

/** Nothing, if the object is not truly of that kind. */
function sizeAs(
  { prototype }: MapConstructor | SetConstructor,
  object: object,
): number | undefined {
  if (!prototypesOf(object).includes(prototype)) return undefined;
  return attempt(() => Reflect.get(prototype, "size", object));
}

function first<Item>(iterator: Iterable<Item>): Item[] {
  const items: Item[] = [];
  for (const item of iterator) if (items.push(item) === maxEntries) break;
  return items;
}

/** The items of a collection, no more than can be shown, and how many it has. */
export function itemsOf(object: object): [items: Entry[], size: number] {
  if (Array.isArray(object)) {
    const items = Array.from({ length: Math.min(object.length, maxEntries) }, (_, index): Entry => {
      const item = Object.getOwnPropertyDescriptor(object, index);
      return [
        `${index}`,
        item && "value" in item ? item.value : new Remark(item ? "get" : "empty"),
      ];
    });
    return [items, object.length];
  }
  const setSize = sizeAs(Set, object);
  if (setSize) return [first(Set.prototype.values.call(object)).map((item) => ["", item]), setSize];
  const mapSize = sizeAs(Map, object);
  if (!mapSize) return [[], 0];
  const pairs = first(Map.prototype.entries.call(object));
  const items = pairs.flatMap(([key, value]): Entry[] =>
    isObject(key)
      ? [
          ["key", key],
          ["value", value],
        ]
      : [[primitive(key), value]],
  );
  return [items, items.length + mapSize - pairs.length];
}
