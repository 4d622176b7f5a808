import { stateOf } from "./inspector.ts";

const ids = new WeakMap<object, number>();
let count = 0;

/** Numbers objects and markers in the order in which they are first seen. */
export function idOf(identity: object): number {
  return ids.getOrInsertComputed(identity, () => ++count);
}

// A generator has a scope before its body has made the marker, and V8 does not say which scope
// while the body runs. So each generator has a stand-in, whose number passes to the marker.
const standIns = new WeakMap<object, object>();
const unstarted = new Set<object>();

export function standInFor(generator: object): object {
  unstarted.add(generator);
  return standIns.getOrInsert(generator, {});
}

export function noteMarker(generator: object, marker: object): void {
  const standIn = standIns.get(generator);
  if (standIn && !ids.has(marker)) ids.set(marker, idOf(standIn));
  standIns.set(generator, marker);
  unstarted.delete(generator);
}

export function scopeIdOf(generator: object): number | undefined {
  const identity = standIns.get(generator);
  return identity && idOf(identity);
}

/** A generator that has just begun to run is the owner of the innermost call. */
export function noteInnermostCall(marker: object): void {
  for (const generator of unstarted) {
    const state = stateOf(generator);
    if (state === "running") noteMarker(generator, marker);
    if (state === "closed") unstarted.delete(generator);
  }
}
