// Compares each box's rows with those that it had at the stop before.
import { note, shown } from "../effects.ts";
import { isObject } from "../reflection.ts";
import { idOf, unset } from "../scopes.ts";
import { Placeholder, touch, type Entry } from "./entries.ts";

/** A sort changes every item at once. */
const maxChanges = 4;

let before = new Map<object, Entry[]>();
let latest = new Map<object, Entry[]>();

export function startComparing(): void {
  [before, latest] = [latest, new Map()];
}

function isValue(entry?: Entry): entry is Entry {
  return (
    !!entry && entry.value !== unset && !(isObject(entry.value) && Placeholder.is(entry.value))
  );
}

function isUnchanged(earlier: Entry[], entries: Entry[]): boolean {
  const isSame = ({ name, value }: Entry, index: number): boolean =>
    earlier[index]?.name === name && Object.is(earlier[index].value, value);
  return earlier.length === entries.length && entries.every(isSame);
}

function byKey(entries: Entry[]): Map<unknown, Entry> {
  const compared = entries.filter(({ key, role }) => key !== null && role !== "borrowed");
  return new Map(compared.map((each) => [each.key ?? each.name, each]));
}

/** If the entries are not `all` that it has, one that comes or goes may only have come into view. */
export function noteChanges(owner: object, entries: Entry[], all: boolean): void {
  const earlier = before.get(owner);
  if (entries.length >= (latest.get(owner)?.length ?? 0)) latest.set(owner, entries);
  if (!earlier || isUnchanged(earlier, entries)) return;

  const [old, rows] = [byKey(earlier), byKey(entries)];
  let count = 0;
  for (const key of new Set([...rows.keys(), ...old.keys()])) {
    const [from, to] = [old.get(key), rows.get(key)];
    if (!(from && to) && !all) continue;
    if (Object.is(from?.value, to?.value) && !from === !to) continue;
    if ((!isValue(from) && !isValue(to)) || ++count > maxChanges) continue;
    const slot = ((to ?? from) as Entry).name;
    touch(owner, slot);
    const [was, is] = [from, to].map((each) => (isValue(each) ? shown(each.value) : undefined));
    note({ kind: "change", box: idOf(owner), slot, from: was, to: is }, true);
  }
  // A scope can be listed twice, as a closure sees it and then whole.
  before.set(owner, [...new Map([...old, ...rows]).values()]);
}
