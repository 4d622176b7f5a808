// The rows of one box.
import type { Box, Mark, Slot } from "../../trace/model.ts";
import { codeWidth, truncate, wrap } from "../theme.ts";
import { plainRow, type Arrow, type Card, type Item, type Row } from "./card.ts";

/** In characters. No row may be wider than a phone. */
const longestRow = 36;
const longestCell = 12;
const longestAside = 10;
const maxMessageRows = 5;
/** In pixels. */
const widestStrip = 280;

export interface Context {
  /** The boxes that are drawn inside the row that holds them. */
  inline: Map<number, Box>;
  /** In a tangle, the labels that stand for boxes in place of arrows. */
  labels: Map<number, string>;
  marks: Mark[];
  /** With no slot, whether the box is new or has another state. */
  isChanged: (box: Box, slot?: Slot) => boolean;
}

export function cardOf(box: Box, context: Context): Card {
  const { id, kind, origin, state, at, more, inherits } = box;
  const title = box.scope?.calledAs ?? box.title;
  const isStateShort =
    state !== undefined && /^[a-z]+$/.test(state) && state.length <= longestAside;
  const stateChanged = state !== undefined && context.isChanged(box);
  const rows: Card["rows"] = [
    {
      ...plainRow("title", [title, context.labels.get(id) ?? []].flat().join(" ")),
      aside: isStateShort ? state : undefined,
      isChanged: isStateShort && stateChanged,
      arrow: keptBy(box),
    },
  ];
  if (origin) rows.push(plainRow("note", origin));
  if (state && !isStateShort) rows.push({ ...plainRow("note", state), isChanged: stateChanged });
  if (at) rows.push(plainRow("code", truncate(at, longestRow - 8)));
  rows.push(...(stripsOf(box, context) ?? box.slots.flatMap((slot) => rowsOf(box, slot, context))));
  if (more) rows.push(plainRow("note", `and ${more} more`));
  // An object with no rows may still have a prototype that is not drawn.
  const isCollection = kind === "array" || title === "Map" || title === "Set";
  if (rows.length === 1 && (isCollection || kind === "object"))
    rows.push(plainRow("note", isCollection ? "empty" : "no own properties"));
  if (inherits !== undefined)
    rows.push({ ...plainRow("note", "inherits"), arrow: { to: inherits, verb: "inherits" } });
  return { id, kind, rows, isMarked: isMarked(context, id) };
}

/** An error's message is too important to cut, so it takes the rows that it needs. */
function rowsOf(box: Box, slot: Slot, context: Context): Row[] {
  const row = rowOf(box, slot, context);
  if (slot.name !== "message" || typeof slot.value !== "string" || row.text === slot.value)
    return [row];
  const lines = wrap(slot.value, longestRow).slice(0, maxMessageRows);
  return [{ ...row, text: "" }, ...lines.map((line) => plainRow("code", line))];
}

export function rowOf(box: Box, slot: Slot, context: Context): Row {
  const { name, value, role, note } = slot;
  if (role === "gap") return plainRow("note", `… ${value}`);
  const item = itemOf(box, slot, context);
  if (role === "not ready") return { ...item, kind: "absent", isChanged: false };

  const row: Row = {
    ...item,
    kind: role === "result" || role === "waiter" || role === "settles" ? "result" : "value",
    aside: role === "borrowed" ? "from outside" : note,
  };
  const held = typeof value === "number" ? context.inline.get(value) : undefined;
  if (held) {
    row.isMarked ||= context.marks.some((mark) => mark.box === held.id);
    if (held.kind === "function") {
      const isCallback = role === "waiter" || box.kind === "timer" || box.kind === "microtask";
      const origin = isCallback ? held.origin : undefined;
      // The row's name or its card already says whose callback it is.
      row.text = (name ? origin?.replace(/^\S+ (?=callback)/, "") : origin) ?? held.title;
      // A promise's `resolve` leads to that promise.
      const [{ value: promise } = {}] = held.slots;
      row.arrow = typeof promise === "number" ? { to: promise, verb: "holds" } : keptBy(held);
      row.isFunction = true;
    } else {
      row.text = listOf(held, context.labels);
      row.isChanged ||= held.slots.some((each) => context.isChanged(held, each));
    }
  } else if (typeof value === "number" && !row.text) row.arrow = { to: value, verb: "holds" };

  // In a promise or a queue it continues the row above.
  const indent = box.kind === "promise" || box.kind === "microtask" ? "  " : "";
  if (role === "settles") row.name = indent + (name === "settles" ? "result goes to" : name);
  if (role === "waiter" && name === "await") row.name = "awaited by";
  if (role === "waiter" && name.startsWith("Promise.")) row.aside = "waits on it";

  const room = longestRow - (row.aside?.length ?? 0) / 2;
  row.name = truncate(row.name, Math.max(room / 2, room - [...row.text].length));
  row.text = truncate(row.text, room - [...row.name].length);
  return row;
}

export function listOf({ slots }: Box, labels: Map<number, string>): string {
  return `[${slots.map(({ value }) => textOf(value, labels)).join(", ")}]`;
}

/** The items of an array side by side, if none is long or needs an arrow. */
function stripsOf(box: Box, context: Context): Row[] | undefined {
  const isItem = ({ name, role }: Slot): boolean => role === "gap" || /^\d+$/.test(name);
  const items = box.slots.filter(isItem);
  const fits = ({ value, note }: Slot): boolean => {
    const { length } = textOf(value, context.labels);
    return length > 0 && length <= longestCell && !note;
  };
  if (box.kind !== "array" || items.length === 0 || !items.every(fits)) return undefined;

  const strips: Item[][] = [];
  let width = Infinity;
  for (const slot of items) {
    const cell = slot.role === "gap" ? { name: "", text: "…" } : itemOf(box, slot, context);
    if (width + cellWidth(cell) > widestStrip) width = 0;
    if (width === 0) strips.push([]);
    strips.at(-1)?.push(cell);
    width += cellWidth(cell);
  }
  const last = items.at(-1) as Slot;
  return [
    ...strips.map((cells) => ({ ...plainRow("cells", ""), cells })),
    ...(last.role === "gap" ? [plainRow("note", `and ${last.value}`)] : []),
    ...box.slots.filter((slot) => !isItem(slot)).map((slot) => rowOf(box, slot, context)),
  ];
}

/** In pixels. */
export function cellWidth({ name, text }: Item): number {
  return Math.max(codeWidth(text), codeWidth(name) * 0.8, 12) + 10;
}

function itemOf(box: Box, slot: Slot, context: Context): Item {
  return {
    name: slot.name,
    text: textOf(slot.value, context.labels),
    source: { box: box.id, slot: slot.name },
    isChanged: context.isChanged(box, slot),
    isMarked: isMarked(context, box.id, slot.name),
  };
}

function textOf(value: Slot["value"], labels: Map<number, string>): string {
  return typeof value === "string" ? value : (labels.get(value) ?? "");
}

export function isMarked({ marks }: Context, box: number, slot?: string): boolean {
  return marks.some((mark) => mark.box === box && mark.slot === slot);
}

function keptBy({ keeps }: Box): Arrow | undefined {
  return keeps === undefined ? undefined : { to: keeps, verb: "keeps" };
}
