import type { Box, Call, Slot, Step } from "../../model.ts";
import { pending } from "../effects.ts";
import { isVisible } from "../event-loop/jobs.ts";
import { awaited, queued } from "../event-loop/promises.ts";
import { ownValue } from "../reflection.ts";
import { idOf, isReplaced, type Frame, type Scope } from "../scopes.ts";
import { session } from "../session.ts";
import { now, stack, waiting } from "../stack.ts";
import { timerContents, waitingTimers } from "../event-loop/timers.ts";
import { frames, looped } from "../watchers/generator-frames.ts";
import { BoxCollector, contentsOfAnyObject } from "./box-collector.ts";
import { startComparing } from "./changes.ts";
import { waitOf } from "./closures.ts";
import type { Entry } from "./entries.ts";
import { entriesOf, viewsOf } from "./views.ts";
import { microtaskContents, settling } from "./waiting.ts";

/** Of those on the stack, of those that wait, and of each queue. */
const maxCalls = 24;

/** The boxes of the latest snapshot. One that has not changed is shared, which keeps a trace small. */
let previous = new Map<number, Box>();

/** Everything that can be reached at this moment. `result` is a row for the innermost call. */
export function snapshot(result?: Entry): Pick<Step, "stack" | "boxes"> {
  startComparing();
  const collector = new BoxCollector();
  const top = now.module?.own;
  if (top)
    collector.addScopes([
      { scope: top, title: top.name ?? "", entries: topLevel(top), isWhole: true },
    ]);
  const topId = top ? idOf(top) : 0;
  if (!top) collector.boxes.set(0, { id: 0, kind: "scope", title: "module", slots: [] });
  const boxOf = ({ own }: Frame): number => (own.site.kind === "module" ? topId : idOf(own));

  const shown = stack.filter(({ own }) => !own.site.isHidden);
  const calls = shown.map((frame, index) => {
    if (index < shown.length - maxCalls) return callOf(frame, boxOf(frame), boxOf(frame));
    const innermost = collector.addScopes(viewsOf(frame.scope, frame));
    const held =
      frame.held?.map(({ name, value }): Entry => ({ name, value, role: "result" })) ?? [];
    const delayed = frame.result?.isDelayed
      ? { name: "will return", value: frame.result.value }
      : undefined;
    const own = (index === shown.length - 1 && result) || delayed;
    const last = own ? [{ ...own, role: "result" as const }] : [];
    collector.addRows(boxOf(frame), [...held, ...last, ...settling({ settles: frame.promise })]);
    return callOf(frame, boxOf(frame), innermost ?? boxOf(frame));
  });

  for (const frame of firstOf(waiting)) {
    if (frame.generator) collector.valueFor(frame.generator);
    else collector.addScopes(viewsOf(frame.scope, frame));
    if (frame.generator || frame.own.site.kind === "module") continue;
    Object.assign(collector.boxes.get(boxOf(frame)) ?? {}, waitOf("waiting", frame));
    collector.addRows(boxOf(frame), settling({ settles: frame.promise }));
  }
  for (const job of firstOf(queued).filter(isVisible))
    collector.addObject(job, microtaskContents(job));
  for (const timer of waitingTimers()) collector.addObject(timer.identity, timerContents(timer));
  const running = now.job?.settles ? [now.job.settles] : [];
  for (const promise of [...pending.promises, ...running, ...firstOf(awaited)])
    collector.valueFor(promise);
  for (const generator of looped) {
    // However a loop ends, it closes its generator.
    if ((frames.get(generator)?.state ?? "done") === "done") looped.delete(generator);
    else collector.valueFor(generator);
  }
  collector.addReachable();

  const boxes = [...collector.boxes.values()].map((box) =>
    isSame(box, previous.get(box.id)) ? (previous.get(box.id) as Box) : box,
  );
  previous = new Map(boxes.map((box) => [box.id, box]));
  return { stack: calls, boxes };
}

function firstOf<Item>(all: Set<Item>): Item[] {
  const items: Item[] = [];
  for (const item of all) if (items.push(item) === maxCalls) break;
  return items;
}

/** The other fields never change for one id. */
function isSame(a: Box, b?: Box): boolean {
  const isSameSlot = ({ name, value, role, note }: Slot, index: number): boolean => {
    const other = b?.slots[index];
    return (
      other?.name === name && other.value === value && other.role === role && other.note === note
    );
  };
  return (
    a.title === b?.title &&
    a.state === b.state &&
    a.at === b.at &&
    a.origin === b.origin &&
    a.more === b.more &&
    a.keeps === b.keeps &&
    a.inherits === b.inherits &&
    a.scope?.call === b.scope?.call &&
    a.scope?.nth === b.scope?.nth &&
    a.slots.length === b.slots.length &&
    a.slots.every(isSameSlot)
  );
}

function callOf(frame: Frame, own: number, scope: number): Call {
  const { id, line, call } = frame;
  if (call?.scope === scope && call.line === line) return call;
  return (frame.call = { id, name: frame.own.name ?? "", own, scope, line });
}

function topLevel(top: Scope): Entry[] {
  const entries = entriesOf(top, () => true);
  for (const entry of entries) {
    const variable = top.site.variables.find(({ name }) => name === entry.name);
    const kind = variable && !isReplaced(variable, entry.value) && variable.kind;
    const isDefinition = kind === "function" || kind === "class" || kind === "import";
    if (!isDefinition || typeof entry.value !== "function") continue;
    // One that is just as it was written adds nothing to the listing.
    const { entries: fields, views = [] } = contentsOfAnyObject(entry.value);
    if (fields.every(({ role }) => role) && views.length === 0) entry.role = "definition";
  }
  if (!session.plan.isClassic) return entries;
  // Sloppy code makes a global variable by assigning to a name, or to a property of a stray `this`.
  const made = Object.keys(globalThis).filter(
    (name) => !session.globals.has(name) && entries.every((each) => each.name !== name),
  );
  return [
    ...entries,
    ...made.map((name) => ({ name, value: ownValue(globalThis, name), note: "not declared" })),
  ];
}
