// Collects the effects that the next step will have.
import type { Effect, Shown } from "../effects.ts";
import { identityOf, Tracked } from "./event-loop/promises.ts";
import { isObject, nameOf } from "./reflection.ts";
import { idOf, siteOf } from "./scopes.ts";
import { brief } from "./snapshot/brief.ts";

/** A loop in a built-in function, or in imported code, can do any amount between two steps. */
const maxEffects = 12;
const longest = 40;

export const pending = {
  effects: [] as Effect[],
  /** Promises that the effects name. They are drawn even if nothing holds them. */
  promises: new Set<Tracked>(),
  /** One of the effects deserves a step of its own. */
  isNotable: false,
  /** A call or an assignment has been made. */
  hasActed: false,
};

/** Which effects to drop when a step is full, least useful first. The oldest match is dropped. */
const expendable: ((effect: Effect) => boolean)[] = [
  (effect) => effect.kind === "property" && effect.found === "own",
  ({ kind }) => kind === "result",
  ({ kind }) => kind !== "call" && kind !== "outcome" && kind !== "change",
  () => true,
];

export function note(effect: Effect, isNotable = false): void {
  const { effects } = pending;
  if (effects.length >= maxEffects)
    effects.splice(effects.findIndex(expendable.find((test) => effects.some(test)) ?? Boolean), 1);
  effects.push(effect);
  pending.isNotable ||= isNotable;
}

export function takeEffects(): Effect[] {
  const { effects } = pending;
  Object.assign(pending, { effects: [], promises: new Set(), isNotable: false, hasActed: false });
  return effects;
}

export function shown(value: unknown): Shown {
  if (!isObject(value)) return { text: brief(value), type: value === null ? "null" : typeof value };
  const identity = identityOf(value);
  const box = idOf(identity);
  if (Tracked.is(identity)) return { text: "Promise", type: "promise", box, maker: identity.maker };
  const site = nameOf(value) ? undefined : siteOf(value);
  return {
    text: brief(value, longest),
    type: typeof value,
    box,
    line: site?.isStepped ? site.line : undefined,
  };
}

/** As `shown`, and has the promise drawn in the next step. */
export function drawn(promise: Tracked): Shown {
  pending.promises.add(promise);
  return shown(promise);
}
