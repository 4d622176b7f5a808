// The left column of a picture: the top-level scope, the call stack and the queues.
import type { Box, Call, Step } from "../../trace/model.ts";
import { plainRow, type Card, type Row } from "./card.ts";
import { cardOf, isMarked, rowOf, type Context } from "./rows.ts";

/** In a deeper stack, the outer calls take one row each where they can. */
const maxFullCalls = 5;
const longestSummary = 24;
/** Cards that stand for no box have negative ids. */
const ids = { heading: -1, omitted: -2, microtask: -3, timer: -4 };

/** Outermost first, each call with its blocks under it. */
export function stackCards(step: Step, context: Context): Card[] {
  const { boxes, stack } = step;
  const [top] = boxes as [Box];
  const byId = new Map(boxes.map((box) => [box.id, box]));
  const cards: Card[] = [];
  const drawn = new Set<number>();

  if (!stack.some(({ own }) => own === top.id)) {
    const isNeeded = top.slots.length > 0 || boxes.some(({ keeps }) => keeps === top.id);
    const hasMarks = context.marks.some(({ box }) => box === top.id);
    if (isNeeded || hasMarks || boxes.length === 1)
      cards.push({ ...cardOf(top, context), column: { gap: 0, indent: 0 } });
    drawn.add(top.id);
  }
  if (stack.length > 0 || step.microtasks.length + step.timers.length > 0) {
    const text = stack.length > 0 ? "call stack" : "call stack: empty";
    cards.push(heading(ids.heading, text, 1));
  }

  let omitted = 0;
  for (const [index, call] of stack.entries()) {
    const scopes = scopesOf(call, top, byId).filter(({ id }) => !drawn.has(id));
    if (scopes.length === 0) omitted++;
    else if (omitted > 0 && !cards.some(({ id }) => id === ids.omitted))
      cards.push(heading(ids.omitted, `… ${omitted.toLocaleString("en-GB")} more calls`, 0));

    const isOuter = stack.length > maxFullCalls && index < stack.length - 2;
    for (const [depth, box] of scopes.entries()) {
      drawn.add(box.id);
      const card = cardOf(box, context);
      const isInName = call.name.endsWith(`line ${call.line}`);
      if (depth === 0 && call.line && !isInName) card.rows[0].aside = `at line ${call.line}`;
      // A block lies inside the card above it, which needs no arrow to say so.
      if (depth > 0) delete card.rows[0].arrow;
      const summary = isOuter && scopes.length === 1 && summaryOf(card);
      const gap = depth > 0 || summary || cards.at(-1)?.kind === "heading" ? 0 : 1;
      cards.push({
        ...card,
        rows: summary ? [summary] : card.rows,
        column: { gap, indent: Math.min(depth, 3) },
        isOnStack: true,
        isRunning: index === stack.length - 1,
      });
    }
  }
  return cards;
}

/** A call's own scope, and then the blocks that it is in. */
function scopesOf({ scope, own }: Call, top: Box, byId: Map<number, Box>): Box[] {
  const chain: Box[] = [];
  for (let box = byId.get(scope); box; box = byId.get(box.keeps ?? NaN)) {
    chain.unshift(box);
    if (box.id === own) return chain;
  }
  return own === top.id ? [top, ...chain] : chain;
}

/** The whole card in its title, as in `ways steps: 8`, if nothing would be lost. */
function summaryOf({ rows: [title, ...rows], isMarked }: Card): Row | undefined {
  const links = rows.filter(({ arrow }) => arrow);
  const values = rows.filter(({ kind, arrow }) => kind !== "absent" && !arrow);
  // A row has one arrow at most, so the variable that has it comes last, beside its dot.
  const name = [...values, ...links].map((row) => `${row.name}: ${row.text}`.trim()).join(", ");
  const isPlain = rows.every((row) => row.source && !row.isMarked && !row.isFunction);
  const arrows = [title, ...links].flatMap(({ arrow }) => arrow ?? []);
  if (isMarked || !isPlain || arrows.length > 1 || name.length > longestSummary) return undefined;
  return { ...title, name, arrow: arrows[0], aside: links.length > 0 ? undefined : title.aside };
}

function heading(id: number, text: string, gap: number): Card {
  return { id, kind: "heading", rows: [plainRow("note", text)], column: { gap, indent: 0 } };
}

/** A card for each queue in which something waits, with a row for each job. */
export function queueCards(step: Step, context: Context, hasCard: (job: Box) => boolean): Card[] {
  return (["microtask", "timer"] as const).flatMap((kind): Card | [] => {
    const labels = step[`${kind}s`];
    const jobs = step.boxes.filter((box) => box.kind === kind);
    if (labels.length + jobs.length === 0) return [];

    const rows = jobs.flatMap((job) => jobRows(job, context, hasCard(job)));
    // The recorder lists only the front of a very long queue, so the rest cannot be counted.
    if (labels.length > jobs.length) rows.push(plainRow("note", "and more"));

    const title = { ...plainRow("title", `${kind}s`), aside: "in this order" };
    return { id: ids[kind], kind: "queue", rows: [title, ...rows], column: { gap: 2, indent: 0 } };
  });
}

/** What a job will run, and then any promise that it will settle. */
function jobRows(job: Box, context: Context, hasCard: boolean): Row[] {
  const { id, state = "", origin = job.title, slots } = job;
  const runs = hasCard ? { name: "", value: id } : slots.find(({ role }) => !role);
  const isCapsule = context.inline.has(Number(runs?.value));
  const name = job.kind === "timer" ? state : isCapsule ? "" : origin;
  const row = rowOf(job, { name, value: runs?.value ?? "" }, context);
  const emphasis = {
    isMarked: row.isMarked || isMarked(context, id),
    isChanged: context.isChanged(job),
  };
  const rest = slots.filter(({ role }) => role).map((slot) => rowOf(job, slot, context));
  return [{ ...row, ...emphasis, source: undefined }, ...rest];
}
