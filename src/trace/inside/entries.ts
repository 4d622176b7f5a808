import { inspect, types } from "node:util";

const mostEntries = 9;
const longestText = 500;

/** Stands where a value would, and is shown as it is. */
export class Remark {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Entry = [name: string, value: unknown];

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function primitive(value: unknown): string {
  if (typeof value !== "string") return inspect(value);
  return JSON.stringify(value.slice(0, longestText));
}

export function limited(
  entries: Entry[],
  size = entries.length,
): { entries: Entry[]; more?: number } {
  if (size <= mostEntries) return { entries };
  const shown = entries.slice(0, mostEntries - 3);
  return { entries: shown, more: size - shown.length };
}

/** The items of a collection, no more than can be shown, and how many it has. */
export function itemsOf(object: object): [items: Entry[], size: number] {
  if (Array.isArray(object)) {
    const items = Array.from(
      { length: Math.min(object.length, mostEntries) },
      (_, index): Entry => {
        const item = Object.getOwnPropertyDescriptor(object, index);
        return [
          `${index}`,
          item && "value" in item ? item.value : new Remark(item ? "get" : "empty"),
        ];
      },
    );
    return [items, object.length];
  }
  if (types.isSet(object)) {
    const items = Set.prototype.values.call(object).take(mostEntries);
    return [
      [...items.map((item): Entry => ["", item])],
      Reflect.get(Set.prototype, "size", object),
    ];
  }
  if (!types.isMap(object)) return [[], 0];
  const pairs = [...Map.prototype.entries.call(object).take(mostEntries)];
  const items = pairs.flatMap(([key, value]): Entry[] =>
    isObject(key)
      ? [
          ["key", key],
          ["value", value],
        ]
      : [[primitive(key), value]],
  );
  return [items, items.length + Reflect.get(Map.prototype, "size", object) - pairs.length];
}
