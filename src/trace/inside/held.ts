// What is alive although no variable leads to it: the module, timers, async calls that wait, and
// generators that a loop is reading.
import { types } from "node:util";
import { hook } from "../plan.ts";
import { scopeIdOf, standInFor } from "./identities.ts";
import { stateOf, unset } from "./inspector.ts";
import { keptBy, type Scope } from "./scopes.ts";
import { entry, plan, type Position } from "./scripts.ts";

/** A call in progress. */
export interface Call {
  name: string;
  position: Position;
  scopes: Scope[];
}

let moduleMarker: object | undefined;
const openCalls = new Map<object, Call | undefined>();
const looped = new Set<object>();
const timers = new Map<{ _destroyed?: boolean }, unknown>();

/** What the marked scripts call. */
const hooks = {
  load(marker: () => unknown): void {
    if (plan.sites[Number(marker.name.slice(hook.length))]?.url === entry) moduleMarker = marker;
  },
  open(marker: object): Disposable {
    openCalls.set(marker, undefined);
    return { [Symbol.dispose]: () => void openCalls.delete(marker) };
  },
  loop(source: unknown): unknown {
    if (!types.isGeneratorObject(source)) return source;
    looped.add(source);
    if (scopeIdOf(source) === undefined) standInFor(source);
    return source;
  },
  wait(value: unknown): unknown {
    // eslint-disable-next-line no-debugger -- the last chance to see the caller's variables
    debugger;
    return value;
  },
};
Object.defineProperty(globalThis, hook, { value: hooks });

for (const name of ["setTimeout", "setInterval", "setImmediate"] as const) {
  const watched = new Proxy(globalThis[name], {
    apply(start, self, values): unknown {
      const timer = Reflect.apply(start, self, values);
      timers.set(timer, values[0]);
      return timer;
    },
  });
  Reflect.set(globalThis, name, watched);
}

export function moduleScope(): Scope | undefined {
  return moduleMarker && keptBy(moduleMarker)[0];
}

/** Each timer that has yet to finish, with its callback. */
export function pendingTimers(): Map<object, unknown> {
  for (const timer of timers.keys()) if (timer._destroyed) timers.delete(timer);
  return timers;
}

/** However a loop ends, it closes its generator. */
export function loopedGenerators(): Set<object> {
  for (const generator of looped) if (stateOf(generator) === "closed") looped.delete(generator);
  return looped;
}

export function ownScope({ scopes }: Pick<Call, "scopes">): Scope | undefined {
  return scopes.find(({ site }) => site.kind === "call");
}

/** The debugger cannot reach a call while it awaits, so it is remembered as it was last seen. */
export function remember(stack: Call[]): void {
  for (const call of stack) {
    const marker = ownScope(call)?.identity;
    if (marker && openCalls.has(marker)) openCalls.set(marker, call);
  }
}

export function waitingCalls(stack: Call[]): Call[] {
  const waiting = [...openCalls.values()].flatMap((call) =>
    call && !stack.includes(call) ? call : [],
  );
  // Only a closure can have assigned to a variable since then, and the marker sees what they do.
  for (const { identity, variables } of waiting.flatMap((call) => call.scopes)) {
    for (const [name, value] of keptBy(identity)[0]?.variables ?? []) {
      if (variables.get(name) !== unset) variables.set(name, value);
    }
  }
  return waiting;
}
