// examples/signals/values.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/values
// or, on Node 26: node examples/signals/values.ts

import { batch, refuseEndlessChanges } from "./batch.ts";
import { noteRead, track } from "./tracking.ts";
import type { Reads, Source } from "./tracking.ts";

export interface Readable<T> {
  get: () => T;
}
export interface Signal<T> extends Readable<T> {
  set: (next: T) => void;
}

const formulas: Reads[] = [];

export function refuseInFormula(): void {
  if (formulas.length > 0) throw new Error("A formula may only read.");
}

export function isStale(reads: Reads): boolean {
  return [...reads.keys()].some((s) => s.version !== reads.get(s));
}

function passOn(reads: Reads): void {
  for (const source of reads.keys()) noteRead(source);
}

export function signal<T>(value: T): Signal<T> {
  const source: Source = { version: 0, subscribers: new Set() };
  function get(): T {
    noteRead(source);
    return value;
  }
  function set(next: T): void {
    refuseInFormula();
    if (Object.is(next, value)) return;
    refuseEndlessChanges();
    value = next;
    source.version++;
    batch(() => source.subscribers.forEach((wake) => wake()));
  }
  return { get, set };
}

export function computed<T>(formula: () => T): Readable<T> {
  const reads: Reads = new Map();
  let saved: { value: T } | undefined;
  function get(): T {
    if (formulas.includes(reads)) {
      // A change to anything read along the cycle might break it.
      formulas.slice(formulas.indexOf(reads)).forEach(passOn);
      throw new Error("A formula depends on itself.");
    }
    formulas.push(reads);
    try {
      if (saved === undefined || isStale(reads)) {
        saved = undefined;
        saved = { value: track(reads, formula) };
      }
      return saved.value;
    } finally {
      formulas.pop();
      passOn(reads);
    }
  }
  return { get };
}

// which outputs: nothing
