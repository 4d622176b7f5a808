// Decides what a step's picture says. Where things go is left to the layout.
import type { Box, Mark, Slot, Step } from "../../trace/model.ts";
import { callNumber } from "../explain/namesakes.ts";
import type { Search } from "../explain/sentence.ts";
import { truncate } from "../theme.ts";
import { plainRow, type Card, type Row } from "./card.ts";
import { queueCards, stackCards } from "./column.ts";
import { labelsFor } from "./labels.ts";
import { cardOf, listOf, type Context } from "./rows.ts";

const longestInlineList = 28;

export interface Emphasis {
  marks?: Mark[];
  search?: Search;
  /** The step before, against which changes are marked. */
  before?: Step;
  /** Whether a box has been in no earlier step. */
  isNew?: (id: number) => boolean;
  /** A box's number, should it need a label. */
  numberOf?: (id: number) => number;
}

export function cardsOf(step: Step, emphasis: Emphasis = {}): Card[] {
  const boxes = step.boxes.map((box) => asLeft(box, step));
  const { marks = [], search, numberOf = (id) => id } = emphasis;
  const holders = Map.groupBy(
    boxes.flatMap(({ slots }) => slots),
    ({ value }) => value,
  );
  const holdersOf = ({ id }: Box): number => holders.get(id)?.length ?? 0;
  const labels = labelsFor(boxes, numberOf);

  /** A box goes in the row that holds it only if no other row would then show the same one. */
  function isInline(box: Box): boolean {
    const { id, kind, slots, inherits, state, more } = box;
    const isPrototype = boxes.some((each) => each.inherits === id);
    if (holdersOf(box) !== 1 || inherits !== undefined || isPrototype || state) return false;
    if (search?.path.includes(id)) return false;
    if (kind === "function") return slots.every(({ role }) => role === "settles");
    const isFlat = slots.every(({ name, value }, index) => name === `${index}` && isLeaf(value));
    const isList = labels.size > 0 && kind === "array" && isFlat && !more;
    return isList && listOf(box, labels).length <= longestInlineList;
  }
  const isLeaf = (value: Slot["value"]): boolean =>
    boxes.every(({ id, kind }) => id !== value || kind === "object");

  const inline = new Map(boxes.filter(isInline).map((box) => [box.id, box]));
  // A box that is searched is marked by its miss, or by the row that ends the search.
  const found = search?.isFound ? [{ box: search.path.at(-1) as number, slot: search.name }] : [];
  const named = marks.filter(({ box, slot }) => slot !== undefined || !search?.path.includes(box));
  const isChanged = changeTest(step, emphasis);
  const context: Context = { inline, labels, marks: [...named, ...found], isChanged };

  const hasCard = (box: Box): boolean =>
    box.kind === "timer" || box.kind === "microtask" ? holdersOf(box) > 0 : !inline.has(box.id);
  const column = [...stackCards(step, context), ...queueCards(step, context, hasCard)];
  const others = boxes
    .slice(1)
    .filter((box) => hasCard(box) && !column.some(({ id }) => id === box.id));
  const cards = [
    ...column,
    ...others.map((box) => numbered(cardOf(box, context), callNumber(step, box))),
  ];
  if (search) addSearch(cards, search);
  return cards;
}

/** The step at which a generator stops is taken while its call is still on the stack. */
function asLeft(box: Box, { event, stack }: Step): Box {
  const isLeaving =
    box.kind === "generator" && box.state === "running" && box.keeps === stack.at(-1)?.own;
  if (!isLeaving || (event !== "yield" && event !== "return")) return box;
  return { ...box, state: event === "yield" ? "pausing" : "finishing" };
}

function numbered(card: Card, nth?: number): Card {
  if (nth) card.rows[0].aside = `call ${nth}`;
  return card;
}

function changeTest(
  { effects = [] }: Step,
  { before, isNew = () => true }: Emphasis,
): Context["isChanged"] {
  const earlier = new Map(before?.boxes.map((box) => [box.id, box]));
  return (box, slot) => {
    const old = earlier.get(box.id);
    if (!old) return before !== undefined && isNew(box.id);
    if (!slot) return old.state !== box.state;
    const namesakes = old.slots.filter(({ name }) => name === slot.name);
    if (namesakes.length > 0) return namesakes.every(({ value }) => value !== slot.value);
    if (!old.more && old.slots.every(({ role }) => role !== "gap")) return true;
    // It may only have come into view.
    return effects.some(
      (each) => each.kind === "change" && each.box === box.id && each.slot === slot.name,
    );
  };
}

/** Each box that lacks the name says so, and the way on to the next one stands out. */
function addSearch(cards: Card[], { name, path, isFound, through }: Search): void {
  for (const [index, id] of (isFound ? path.slice(0, -1) : path).entries()) {
    const rows = cards.find((card) => card.id === id)?.rows;
    if (!rows) continue;
    // As in `this.age++`, which reads an inherited property and then sets one of the object's own.
    const hasComeSince = rows.some(({ source }) => source?.slot === name);
    const miss: Row = {
      ...plainRow("miss", hasComeSince ? "was not here" : "is not here"),
      name: truncate(name, 18),
    };
    const next = path[index + 1];
    const verb = through === "scopes" ? "keeps" : "inherits";
    const link = rows.find(
      ({ arrow, isFunction }) => arrow?.to === next && arrow?.verb === verb && !isFunction,
    );
    if (link?.arrow) link.arrow.isSearched = true;
    else if (cards.some((card) => card.id === next))
      miss.arrow = { to: next as number, verb, isSearched: true };
    const end = rows.findIndex((row, at) => at > 0 && (row === link || row.kind === "result"));
    rows.splice(end < 0 ? rows.length : end, 0, miss);
  }
}
