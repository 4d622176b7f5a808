import { types } from "node:util";
import type { Box, Slot, Step, Value } from "../model.ts";
import { functionContents, generatorContents, type Keeper } from "./closures.ts";
import { isObject, primitive, Remark, type Entry } from "./entries.ts";
import {
  loopedGenerators,
  moduleScope,
  ownScope,
  pendingTimers,
  waitingCalls,
  type Call,
} from "./held.ts";
import { idOf } from "./identities.ts";
import { secretsOf, unset } from "./inspector.ts";
import type { Scope } from "./scopes.ts";
import { waitAt } from "./scripts.ts";
import { contentsOf } from "./values.ts";

const mostObjects = 24;

/** The name that V8 gave a call, which is no longer to be had once it has returned. */
const callNames = new WeakMap<object, string>();

/** Everything that can be reached at this moment. `result` is how the innermost call is ending. */
export function snapshot(stack: Call[], result?: Entry): Pick<Step, "stack" | "boxes"> {
  const boxes = new Map<number, Box>();
  const whole = new Set<number>();
  // Read breadth first, so that what is left out of a big picture is what lies furthest away.
  const objects = new Set<object>();

  function valueFor(value: unknown): Value {
    if (!isObject(value)) return primitive(value);
    if (!types.isProxy(value) && Object.getPrototypeOf(value) === Remark.prototype) {
      return (value as Remark).text;
    }
    if (objects.size >= mostObjects && !objects.has(value)) return "…";
    objects.add(value);
    return idOf(value);
  }
  const slotsFor = (entries: Entry[]): Slot[] =>
    entries.flatMap(([name, value]) => (value === unset ? [] : { name, value: valueFor(value) }));

  /** Adds a chain of scopes, and gives the first that is worth a box. */
  function addScopes(scopes: Scope[], callName?: string): number | undefined {
    const own = callName && ownScope({ scopes });
    if (own) callNames.set(own.identity, callName);
    const shown = scopes.filter(isShown);
    const ids = shown.map(({ identity }) => idOf(identity));
    for (const [index, scope] of shown.entries()) {
      const id = idOf(scope.identity);
      if (whole.has(id)) continue;
      if (scope.isWhole) whole.add(id);
      const slots = slotsFor([...scope.variables]);
      boxes.set(id, { id, kind: "scope", title: titleOf(scope), slots, keeps: ids[index + 1] });
    }
    return ids[0];
  }

  const module = moduleScope();
  const moduleId = module ? idOf(module.identity) : 0;
  const slots = slotsFor([...(module?.variables ?? [])].filter((each) => !isPlain(each, module)));
  boxes.set(moduleId, { id: moduleId, kind: "scope", title: "module", slots });

  const calls = stack.map(({ name, scopes }) => {
    const scope = addScopes(scopes, name) ?? moduleId;
    const own = ownScope({ scopes });
    return { name: own ? titleOf(own) : "module", scope };
  });
  const innermost = stack.at(-1);
  const ending = innermost && ownScope(innermost);
  if (result)
    boxes.get(ending ? idOf(ending.identity) : moduleId)?.slots.push(...slotsFor([result]));

  for (const call of waitingCalls(stack)) {
    addScopes(call.scopes, call.name);
    const box = boxes.get(idOf(ownScope(call)?.identity ?? call));
    Object.assign(box ?? {}, waitAt("waiting", call.position));
  }
  for (const [timer, callback] of pendingTimers()) {
    const id = idOf(timer);
    boxes.set(id, { id, kind: "object", title: "timer", slots: slotsFor([["calls", callback]]) });
  }
  for (const generator of loopedGenerators()) objects.add(generator);

  for (const object of objects) {
    const id = idOf(object);
    if (boxes.has(id)) continue;
    const { entries, scopes, callName, ...box } = read(object);
    const keeps = addScopes(scopes ?? [], callName) ?? box.keeps;
    boxes.set(id, { id, ...box, slots: slotsFor(entries), keeps });
  }
  return { stack: calls, boxes: [...boxes.values()] };
}

function read(object: object): Keeper {
  const secrets = secretsOf(object);
  if (types.isGeneratorObject(object)) return generatorContents(object, secrets);
  const isFunction = typeof object === "function" && !types.isProxy(object);
  return isFunction ? functionContents(object, secrets) : contentsOf(object, secrets);
}

/** A scope that holds nothing but its marker would not exist in a plain run. */
function isShown({ site, variables, isWhole }: Scope): boolean {
  if (site.kind === "module") return false;
  if (!isWhole) return variables.size > 0;
  return site.kind === "call" || variables.values().some((value) => value !== unset);
}

/** A top-level function or class that is just as it was written adds nothing to the listing. */
function isPlain([name, value]: Entry, module?: Scope): boolean {
  const variable = module?.site.variables.find((each) => each.name === name);
  if (!variable?.isDefinition || typeof value !== "function") return false;
  const { entries, scopes = [] } = read(value);
  return entries.length === 0 && !scopes.some(isShown);
}

function titleOf({ site, identity }: Scope): string {
  if (site.kind !== "call") return site.kind === "turn" ? "loop turn" : "block";
  const label = site.label?.replace(/ => .*/, " => …") ?? "";
  return callNames.get(identity) || (label.includes("=>") ? label : `function ${label}`);
}
