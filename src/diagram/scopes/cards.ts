// Decides what a step's picture says. Where things go is left to the layout.
import type { Box, Slot, Step } from "../../trace/model.ts";

const longestRow = 34;
const longestList = 26;
const longestWait = 18;

export interface Arrow {
  to: number;
  /** It leads to a value, to a scope or to a prototype. */
  verb: "holds" | "keeps" | "inherits";
}

export interface Row {
  kind: "title" | "value" | "function" | "state" | "code" | "prototype";
  name: string;
  text: string;
  arrow?: Arrow;
  /** Differs between two steps exactly when the row's value does. */
  version: string;
}

/** A box as it is drawn. Its first row is its title. */
export interface Card {
  id: number;
  kind: Box["kind"];
  title: string;
  rows: Row[];
}

/** The cards of each step. A function or an array is drawn the same way in all of them. */
export function cardsOf(steps: Step[]): Card[][] {
  const ever = (test: (box: Box, boxes: Box[]) => boolean): Set<number> =>
    new Set(steps.flatMap(({ boxes }) => boxes.flatMap((box) => (test(box, boxes) ? box.id : []))));
  const boxed = ever(needsCard);
  const inRows = ever((box) => !isShortList(box));
  return steps.map(({ boxes }) => {
    const inline = new Map(boxes.filter(({ id }) => !boxed.has(id)).map((box) => [box.id, box]));
    const contents = (box: Box): Row[] =>
      inRows.has(box.id) ? box.slots.map((slot) => row(slot, inline)) : [plain("code", list(box))];
    return boxes.filter(({ id }) => boxed.has(id)).map((box) => card(box, contents(box)));
  });
}

/** Whether a row is new, or has another value than in the step before. */
export function isChanged({ kind, name, version }: Row, { id }: Card, before?: Card[]): boolean {
  if (!before || kind === "title") return false;
  const old = before.find((each) => each.id === id)?.rows ?? [];
  return !old.some((was) => was.name === name && was.version === version);
}

/** A function goes in the row that holds it, unless two rows would then show one function. */
function needsCard({ id, kind, slots, inherits }: Box, boxes: Box[]): boolean {
  if (kind !== "function" || slots.length > 0 || inherits !== undefined) return true;
  const holders = boxes.flatMap((box) => box.slots).filter(({ value }) => value === id);
  return holders.length > 1 || boxes.some((box) => box.inherits === id);
}

function card(box: Box, contents: Row[]): Card {
  const { id, kind, title, state, at, more, inherits } = box;
  const rows = [
    { ...plain("title", title), arrow: keptBy(box) },
    ...(state ? [plain("state", state)] : []),
    ...(at ? [plain("code", cut(at, longestWait))] : []),
    ...contents,
    ...(more ? [plain("state", `and ${more} more`)] : []),
  ];
  if (rows.length === 1 && (kind === "array" || kind === "object"))
    rows.push(plain("state", inherits === undefined ? "empty" : "no properties"));
  if (inherits !== undefined) {
    const arrow: Arrow = { to: inherits, verb: "inherits" };
    rows.push({ kind: "prototype", name: "", text: "inherits", arrow, version: `${inherits}` });
  }
  return { id, kind, title, rows };
}

function plain(kind: Row["kind"], text: string): Row {
  return { kind, name: "", text, version: text };
}

function keptBy({ keeps }: Box): Arrow | undefined {
  return keeps === undefined ? undefined : { to: keeps, verb: "keeps" };
}

/** A short array of primitives reads best as it would be written. */
function isShortList(box: Box): boolean {
  const { kind, slots, more } = box;
  const isPlain = slots.every(({ name, value }, i) => name === `${i}` && typeof value === "string");
  return kind === "array" && isPlain && !more && list(box).length <= longestList;
}

function list({ slots }: Box): string {
  return `[${slots.map(({ value }) => value).join(", ")}]`;
}

function row({ name, value }: Slot, inline: Map<number, Box>): Row {
  const version = JSON.stringify(value);
  if (typeof value === "string") return { kind: "value", ...fitted(name, value), version };
  const held = inline.get(value);
  return held
    ? { kind: "function", ...fitted(name, held.title), arrow: keptBy(held), version }
    : { kind: "value", name, text: "", arrow: { to: value, verb: "holds" }, version };
}

/** No row may be wider than a phone. */
function fitted(name: string, text: string): Pick<Row, "name" | "text"> {
  const shortName = cut(name, Math.max(longestRow / 2, longestRow - [...text].length));
  return { name: shortName, text: cut(text, longestRow - [...shortName].length) };
}

function cut(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
