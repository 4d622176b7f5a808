import type { EventLoop } from "./event-loop.ts";
import { inspect } from "../console/formatter.ts";

// Taken now, before the sandbox replaces them.
const { setTimeout, setInterval, clearTimeout, queueMicrotask } = globalThis as unknown as Window;

type Callback = (...args: unknown[]) => void;

const running = new Map<number, Timeout>();
let lastId = 0;

/** What Node's timer functions return, as the book's types promise. */
class Timeout {
  readonly #id = ++lastId;
  readonly #loop: EventLoop;
  readonly #start: () => number;
  #native: number | undefined;
  #release: (() => void) | undefined;
  #hasRef = true;
  #isClosed = false;

  constructor(loop: EventLoop, callback: () => void, delay: number, repeats: boolean) {
    const fire = (): void => {
      if (!repeats) this.#stop();
      callback();
    };
    this.#loop = loop;
    this.#start = () => (repeats ? setInterval : setTimeout)(fire, delay);
    this.refresh();
  }

  refresh(): this {
    if (this.#isClosed) return this;
    clearTimeout(this.#native);
    this.#native = this.#start();
    running.set(this.#id, this);
    return this.#hasRef ? this.ref() : this;
  }

  ref(): this {
    this.#hasRef = true;
    if (running.has(this.#id)) this.#release ??= this.#loop.hold();
    return this;
  }

  unref(): this {
    this.#hasRef = false;
    this.#letGo();
    return this;
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  close(): this {
    this.#isClosed = true;
    this.#stop();
    return this;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.toPrimitive](): number {
    return this.#id;
  }

  #stop(): void {
    clearTimeout(this.#native);
    running.delete(this.#id);
    this.#letGo();
  }

  #letGo(): void {
    this.#release?.();
    this.#release = undefined;
  }
}

/** Node's timer functions, which keep `loop` alive. */
export function createTimers(loop: EventLoop, onThrow: (error: unknown) => void): object {
  // Left to itself, WebKit hides a value that is no Error, and Firefox says nothing of an overflow.
  function guarded(callback: Callback, args: unknown[]): () => void {
    if (typeof callback !== "function") {
      const received = `Received ${inspect(callback)}`;
      throw new TypeError(`The "callback" argument must be of type function. ${received}`);
    }
    return () => {
      try {
        callback(...args);
      } catch (error) {
        onThrow(error);
      }
    };
  }
  const timer =
    (repeats: boolean) =>
    (callback: Callback, delay = 1, ...args: unknown[]): Timeout =>
      new Timeout(
        loop,
        guarded(callback, args),
        delay >= 1 && delay < 2 ** 31 ? delay : 1,
        repeats,
      );
  const clear = (timeout: unknown): void => void running.get(Number(timeout))?.close();
  return {
    setTimeout: timer(false),
    setInterval: timer(true),
    setImmediate: (callback: Callback, ...args: unknown[]): Timeout =>
      new Timeout(loop, guarded(callback, args), 0, false),
    queueMicrotask: (callback: Callback): void => queueMicrotask(guarded(callback, [])),
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  };
}
