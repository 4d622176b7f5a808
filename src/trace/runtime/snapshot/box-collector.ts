// Turns scopes, and the objects that they reach, into the boxes of one snapshot.
import type { Box, Slot, Value } from "../../model.ts";
import { identityOf, Tracked } from "../event-loop/promises.ts";
import { isObject, proxies } from "../reflection.ts";
import { idOf, nickname, unset } from "../scopes.ts";
import { isGenerator } from "../watchers/generator-frames.ts";
import { noteChanges } from "./changes.ts";
import { functionContents, generatorContents, type Keeper } from "./closures.ts";
import { limited, primitive, Placeholder, type Entry } from "./entries.ts";
import { contentsOf } from "./values.ts";
import type { View } from "./views.ts";
import { promiseContents } from "./waiting.ts";

/** As many again are allowed for prototypes and top-level functions, which are seldom drawn. */
const maxObjects = 32;

/** Whether a kind of box is compared with its last snapshot, for change marks and sentences. */
const tracksChanges: Record<Box["kind"], boolean> = {
  object: true,
  array: true,
  function: true,
  scope: false,
  generator: false,
  promise: false,
  timer: false,
  microtask: false,
};

export class BoxCollector {
  readonly boxes = new Map<number, Box>();
  readonly #whole = new Set<number>();
  /** Read breadth first, so that what is left out of a big picture is what lies furthest away. */
  readonly #objects = new Set<object>();
  /** Prototypes and top-level functions, which are read last. */
  readonly #extras = new Set<object>();
  #limit = maxObjects;

  valueFor(value: unknown): Value {
    if (!isObject(value)) return value === unset ? "not ready" : primitive(value);
    if (Placeholder.is(value)) return value.text;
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
      const { site, frame, nth, calledAs } = scope;
      const isNameless = site.kind === "call" && title === nickname(site);
      noteChanges(scope, entries, site.kind === "module");
      const kind =
        site.kind === "module"
          ? "top"
          : site.kind === "call" || site.kind === "iteration"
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
        scope: { kind, call: frame?.id, nth, calledAs },
        line: isNameless ? site.line : undefined,
        givenTo: isNameless ? site.givenTo : undefined,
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
      line,
      entries: all,
      unread,
      views,
      prototype,
    } = contents;
    const id = idOf(object);
    if (tracksChanges[kind]) {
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
      line,
    });
  }

  addReachable(): void {
    const addNew = (): void => {
      for (const object of this.#objects)
        if (!this.boxes.has(idOf(object))) this.addObject(object, contentsOfAnyObject(object));
    };
    addNew();
    this.#limit = this.#objects.size + this.#extras.size + maxObjects;
    for (const extra of this.#extras) {
      this.#objects.add(extra);
      addNew();
    }
  }
}

export function contentsOfAnyObject(object: object): Keeper {
  if (Tracked.is(object)) return promiseContents(object);
  if (isGenerator(object)) return generatorContents(object);
  const isFunction = typeof object === "function" && !proxies.has(object);
  return isFunction ? functionContents(object) : contentsOf(object);
}
