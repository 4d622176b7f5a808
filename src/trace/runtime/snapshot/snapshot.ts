import type { Box, Call, Slot, Step, Value } from "../../model.ts";
import { functionContents, generatorContents, waitOf, type Keeper } from "./closures.ts";
import { primitive, Remark, type Entry } from "./entries.ts";
import { frames, isGenerator, looped } from "../watchers/generator-frames.ts";
import { isObject, proxies } from "../reflection.ts";
import { idOf, unset, type Frame } from "../scopes.ts";
import { now, stack, waiting } from "../stack.ts";
import { maxTimers, timers } from "../watchers/timers.ts";
import { contentsOf } from "./values.ts";
import { entriesOf, viewsOf, type View } from "./views.ts";

const maxObjects = 24;
/** Of those on the stack, and of those that wait. */
const maxCalls = 24;

/** Everything that can be reached at this moment. `result` is a row for the innermost call. */
export function snapshot(result?: Entry): Pick<Step, "stack" | "boxes"> {
  const boxes = new Map<number, Box>();
  const whole = new Set<number>();
  // Read breadth first, so that what is left out of a big picture is what lies furthest away.
  const objects = new Set<object>();

  function valueFor(value: unknown): Value {
    if (!isObject(value)) return primitive(value);
    if (Remark.is(value)) return value.text;
    if (objects.size >= maxObjects && !objects.has(value)) return "…";
    objects.add(value);
    return idOf(value);
  }
  const slotsFor = (entries: Entry[]): Slot[] =>
    entries.flatMap(([name, value]) => (value === unset ? [] : { name, value: valueFor(value) }));

  /** Adds a chain of scopes, and gives the first. */
  function addScopes(views: View[]): number | undefined {
    const ids = views.map(({ scope }) => idOf(scope));
    for (const [index, { scope, title, entries, isWhole }] of views.entries()) {
      const id = idOf(scope);
      if (whole.has(id)) continue;
      if (isWhole) whole.add(id);
      boxes.set(id, { id, kind: "scope", title, slots: slotsFor(entries), keeps: ids[index + 1] });
    }
    return ids[0];
  }

  const moduleId = now.module ? idOf(now.module.own) : 0;
  boxes.set(moduleId, {
    id: moduleId,
    kind: "scope",
    title: "module",
    slots: slotsFor(topLevel()),
  });
  const boxOf = ({ own }: Frame): number => (own.site.kind === "module" ? moduleId : idOf(own));

  const shown = stack.filter(({ own }) => !own.site.isHidden);
  const calls = shown.map((frame, index) => {
    const isDrawn = index >= shown.length - maxCalls;
    return callOf(frame, (isDrawn && addScopes(viewsOf(frame.scope, frame))) || boxOf(frame));
  });
  const innermost = shown.at(-1);
  if (result && innermost) boxes.get(boxOf(innermost))?.slots.push(...slotsFor([result]));

  for (const frame of [...waiting].slice(0, maxCalls)) {
    if (frame.generator) valueFor(frame.generator);
    else addScopes(viewsOf(frame.scope, frame));
    if (frame.generator || frame.own.site.kind === "module") continue;
    Object.assign(boxes.get(boxOf(frame)) ?? {}, waitOf("waiting", frame));
  }
  for (const timer of [...timers].slice(0, maxTimers)) {
    const id = idOf(isObject(timer.handle) ? timer.handle : timer);
    boxes.set(id, {
      id,
      kind: "object",
      title: "timer",
      slots: slotsFor([["calls", timer.callback]]),
    });
  }
  for (const generator of looped) {
    // However a loop ends, it closes its generator.
    if ((frames.get(generator)?.state ?? "done") === "done") looped.delete(generator);
    else valueFor(generator);
  }

  for (const object of objects) {
    const id = idOf(object);
    if (boxes.has(id)) continue;
    const { entries, views = [], prototype, ...box } = read(object);
    const keeps = addScopes(views) ?? box.keeps;
    const slots = slotsFor(entries);
    const parent = prototype && valueFor(prototype);
    boxes.set(id, {
      id,
      ...box,
      slots,
      keeps,
      inherits: typeof parent === "number" ? parent : undefined,
    });
  }
  return { stack: calls, boxes: [...boxes.values()] };
}

function callOf(frame: Frame, scope: number): Call {
  const { id, own, line, call } = frame;
  if (call?.scope === scope && call.line === line) return call;
  return (frame.call = { id, name: own.name ?? "", scope, line });
}

function read(object: object): Keeper {
  if (isGenerator(object)) return generatorContents(object);
  const isFunction = typeof object === "function" && !proxies.has(object);
  return isFunction ? functionContents(object) : contentsOf(object);
}

/** A top-level function or class that is just as it was written adds nothing to the listing. */
function topLevel(): Entry[] {
  const module = now.module?.own;
  if (!module) return [];
  return entriesOf(module, () => true).filter(([, value], index) => {
    if (!module.site.variables[index]?.isDefinition || typeof value !== "function") return true;
    const { entries, views = [] } = read(value);
    return entries.length > 0 || views.length > 0;
  });
}
