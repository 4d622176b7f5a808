import type { Box, Call, Slot, Step, Value } from "../../model.ts";
import { pending } from "../effects.ts";
import { isVisible } from "../jobs.ts";
import { awaited, identityOf, queued, Tracked } from "../promises.ts";
import { isObject, ownValue, proxies } from "../reflection.ts";
import { idOf, nickname, unset, type Frame, type Scope } from "../scopes.ts";
import { session } from "../session.ts";
import { now, stack, waiting } from "../stack.ts";
import { frames, isGenerator, looped } from "../watchers/generator-frames.ts";
import { timerContents, waitingTimers } from "../timers.ts";
import { noteChanges, startComparing } from "./changes.ts";
import { functionContents, generatorContents, waitOf, type Keeper } from "./closures.ts";
import { limited, primitive, Remark, type Entry } from "./entries.ts";
import { contentsOf } from "./values.ts";
import { entriesOf, viewsOf, type View } from "./views.ts";
import { microtaskContents, promiseContents, settling } from "./waiting.ts";

/** As many again are allowed for prototypes and top-level functions, which are seldom drawn. */
const maxObjects = 32;
/** Of those on the stack, of those that wait, and of each queue. */
const maxCalls = 24;

/** The boxes of the latest snapshot. One that has not changed is shared, which keeps a trace small. */
let previous = new Map<number, Box>();

/** Everything that can be reached at this moment. `result` is a row for the innermost call. */
export function snapshot(result?: Entry): Pick<Step, "stack" | "boxes"> {
  startComparing();
  const picture = new Picture();
  const top = now.module?.own;
  if (top)
    picture.addScopes([
      { scope: top, title: top.name ?? "", entries: topLevel(top), isWhole: true },
    ]);
  const topId = top ? idOf(top) : 0;
  if (!top) picture.boxes.set(0, { id: 0, kind: "scope", title: "module", slots: [] });
  const boxOf = ({ own }: Frame): number => (own.site.kind === "module" ? topId : idOf(own));

  const shown = stack.filter(({ own }) => !own.site.isHidden);
  const calls = shown.map((frame, index) => {
    if (index < shown.length - maxCalls) return callOf(frame, boxOf(frame), boxOf(frame));
    const innermost = picture.addScopes(viewsOf(frame.scope, frame));
    const held =
      frame.held?.map(({ name, value }): Entry => ({ name, value, role: "result" })) ?? [];
    const delayed = frame.result?.isDelayed
      ? { name: "will return", value: frame.result.value }
      : undefined;
    const own = (index === shown.length - 1 && result) || delayed;
    const last = own ? [{ ...own, role: "result" as const }] : [];
    picture.addRows(boxOf(frame), [...held, ...last, ...settling({ settles: frame.promise })]);
    return callOf(frame, boxOf(frame), innermost ?? boxOf(frame));
  });

  for (const frame of firstOf(waiting)) {
    if (frame.generator) picture.valueFor(frame.generator);
    else picture.addScopes(viewsOf(frame.scope, frame));
    if (frame.generator || frame.own.site.kind === "module") continue;
    Object.assign(picture.boxes.get(boxOf(frame)) ?? {}, waitOf("waiting", frame));
    picture.addRows(boxOf(frame), settling({ settles: frame.promise }));
  }
  for (const job of firstOf(queued).filter(isVisible))
    picture.addObject(job, microtaskContents(job));
  for (const timer of waitingTimers()) picture.addObject(timer.identity, timerContents(timer));
  const running = now.job?.settles ? [now.job.settles] : [];
  for (const promise of [...pending.promises, ...running, ...firstOf(awaited)])
    picture.valueFor(promise);
  for (const generator of looped) {
    // However a loop ends, it closes its generator.
    if ((frames.get(generator)?.state ?? "done") === "done") looped.delete(generator);
    else picture.valueFor(generator);
  }
  picture.addReachable();

  const boxes = [...picture.boxes.values()].map((box) =>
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

class Picture {
  readonly boxes = new Map<number, Box>();
  readonly #whole = new Set<number>();
  /** Read breadth first, so that what is left out of a big picture is what lies furthest away. */
  readonly #objects = new Set<object>();
  /** Prototypes and top-level functions, which are read last. */
  readonly #extras = new Set<object>();
  #limit = maxObjects;

  valueFor(value: unknown): Value {
    if (!isObject(value)) return value === unset ? "not ready" : primitive(value);
    if (Remark.is(value)) return value.text;
    if (value === globalThis) return "globalThis";
    const identity = identityOf(value);
    if (this.#objects.size >= this.#limit && !this.#objects.has(identity)) return "…";
    this.#objects.add(identity);
    return idOf(identity);
  }

  #extra(object: object): number {
    this.#extras.add(identityOf(object));
    return idOf(identityOf(object));
  }

  #slotFor({ name, value, role, note, scope }: Entry): Slot {
    const slot: Slot = {
      name,
      value: scope
        ? this.#idIfDrawn(scope)
        : role === "definition"
          ? this.#extra(value as object)
          : this.valueFor(value),
    };
    if (role) slot.role = role;
    if (note) slot.note = note;
    return slot;
  }

  #idIfDrawn(scope: object): Value {
    return this.boxes.has(idOf(scope)) ? idOf(scope) : "…";
  }

  addRows(id: number, entries: Entry[]): void {
    this.boxes.get(id)?.slots.push(...entries.map((each) => this.#slotFor(each)));
  }

  /** Adds a chain of scopes, and gives the first. */
  addScopes(views: View[]): number | undefined {
    const ids = views.map(({ scope }) => idOf(scope));
    for (const [index, { scope, title, entries, isWhole }] of views.entries()) {
      const id = idOf(scope);
      if (this.#whole.has(id) || (!isWhole && this.boxes.has(id))) continue;
      if (isWhole) this.#whole.add(id);
      const { site, frame } = scope;
      noteChanges(scope, entries, site.kind === "module");
      const kind =
        site.kind === "module"
          ? "top"
          : site.kind === "call" || site.kind === "turn"
            ? site.kind
            : "block";
      const slots = entries.map((each) => this.#slotFor(each));
      this.boxes.set(id, {
        id,
        kind: "scope",
        title,
        slots,
        keeps: ids[index + 1],
        site: site.id,
        scope: { kind, call: frame?.id },
        givenTo: title === nickname(site) ? site.givenTo : undefined,
      });
    }
    return ids[0];
  }

  addObject(object: object, contents: Keeper): void {
    const {
      kind,
      title,
      origin,
      state,
      at,
      uses,
      givenTo,
      entries: all,
      unread,
      views,
      prototype,
    } = contents;
    const id = idOf(object);
    if (kind === "object" || kind === "array" || kind === "function") {
      const isComplete = !unread && !all.some(({ skipped }) => skipped);
      noteChanges(
        object,
        all.filter(({ role }) => !role),
        isComplete,
      );
    }
    const { entries, more } = limited(object, all, unread);
    const keeps = (views && this.addScopes(views)) ?? contents.keeps;
    const slots = entries.map((each) => this.#slotFor(each));
    const inherits = prototype && this.#extra(prototype);
    this.boxes.set(id, {
      id,
      kind,
      title,
      origin,
      state,
      at,
      slots,
      more,
      keeps,
      inherits,
      uses,
      givenTo,
    });
  }

  addReachable(): void {
    const addNew = (): void => {
      for (const object of this.#objects)
        if (!this.boxes.has(idOf(object))) this.addObject(object, read(object));
    };
    addNew();
    this.#limit = this.#objects.size + this.#extras.size + maxObjects;
    for (const extra of this.#extras) {
      this.#objects.add(extra);
      addNew();
    }
  }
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
    a.slots.length === b.slots.length &&
    a.slots.every(isSameSlot)
  );
}

function callOf(frame: Frame, own: number, scope: number): Call {
  const { id, line, call } = frame;
  if (call?.scope === scope && call.line === line) return call;
  return (frame.call = { id, name: frame.own.name ?? "", own, scope, line });
}

function read(object: object): Keeper {
  if (Tracked.is(object)) return promiseContents(object);
  if (isGenerator(object)) return generatorContents(object);
  const isFunction = typeof object === "function" && !proxies.has(object);
  return isFunction ? functionContents(object) : contentsOf(object);
}

function topLevel(top: Scope): Entry[] {
  const entries = entriesOf(top, () => true);
  for (const entry of entries) {
    const { kind } = top.site.variables.find(({ name }) => name === entry.name) ?? {};
    const isDefinition = kind === "function" || kind === "class" || kind === "import";
    if (!isDefinition || typeof entry.value !== "function") continue;
    // One that is just as it was written adds nothing to the listing.
    const { entries: fields, views = [] } = read(entry.value);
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
