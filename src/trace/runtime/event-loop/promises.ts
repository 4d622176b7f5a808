// What is known of each promise. No engine will say, and to ask with `then` would mark a rejection
// as handled. So the recorder keeps its own copy of each state, from what it sees the program do.
import type { Settlement, Shown } from "../../effects.ts";
import { isObject, NativePromise, prototypesOf } from "../reflection.ts";

/** Something that waits on a promise, and then in the microtask queue. */
export interface Job {
  /** As in "then", "await" or "Promise.all". A promise that was resolved with another "follows" it. */
  method: string;
  line?: number;
  source?: Tracked;
  callbacks?: Partial<Record<Settlement, unknown>>;
  /** The call that awaits: its name, and its scope or its generator. */
  call?: { name: string; scope: object; generator?: object };
  settles?: Tracked;
  /** The index of the first step at which it is in the queue. */
  queuedAt?: number;
  /** The promise of the async function that it has called. */
  returned?: Tracked;
}

/** The recorder's copy of a promise. An async function's exists before the promise can be seen. */
export class Tracked {
  readonly #isTracked = true;
  /** Absent if the promise comes from code that the recorder does not see. */
  state?: "pending" | Settlement;
  value?: unknown;
  /** It has settled or follows another, and so ignores any further `resolve` or `reject`. */
  isResolved = false;
  /** A built-in function made it for its own use. */
  isInternal = false;
  waiters: Job[] = [];
  maker?: Shown["maker"];
  promise?: object;

  constructor(maker?: Tracked["maker"]) {
    this.maker = maker;
    this.state = maker && "pending";
  }

  /** Unlike `instanceof`, this calls no trap. */
  static is(value: object): value is Tracked {
    return #isTracked in value && value.#isTracked;
  }
}

const copies = new WeakMap<object, Tracked>();

/** The `resolve` and `reject` functions that the program has been given. */
export const resolvers = new WeakMap<object, { name: string; settles: Tracked }>();

/** The microtasks that the recorder knows of, oldest first, and the promises that have waiters. */
export const queued = new Set<Job>();
export const awaited = new Set<Tracked>();

export function isPromise(value: unknown): value is object {
  return isObject(value) && prototypesOf(value).includes(NativePromise.prototype);
}

/** Says which promise a copy stands for, unless either is spoken for. */
export function link(promise: unknown, copy: Tracked): void {
  if (!isPromise(promise) || copies.has(promise) || copy.promise) return;
  copy.promise = promise;
  copies.set(promise, copy);
}

export function trackedOf(promise: object): Tracked {
  if (!copies.has(promise)) link(promise, new Tracked());
  return copies.get(promise) as Tracked;
}

/** What has a box's id: for a promise, its copy. */
export function identityOf(object: object): object {
  return isPromise(object) ? trackedOf(object) : object;
}

/** The function that a job will call, or would if its promise were to be fulfilled. */
export function callbackOf({ callbacks = {}, source }: Job): unknown {
  const state = source?.state;
  if (state === "fulfilled" || state === "rejected") return callbacks[state];
  return callbacks.fulfilled ?? callbacks.rejected;
}
