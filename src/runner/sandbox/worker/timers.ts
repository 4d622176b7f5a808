import type { EventLoop } from "./event-loop.ts";
import { inspect } from "../console/formatter.ts";

// Taken now, before the sandbox replaces them.
const { setTimeout, setInterval, clearTimeout, queueMicrotask } = globalThis as unknown as Window;
const { eval: globalEval } = globalThis;

type Callback = (...args: unknown[]) => void;

const running = new Map<number, Timeout>();
let lastId = 0;

/** What Node's timer functions return, as the book's types promise. */
class Timeout {
  /** The minifier renames the class, and the stepper shows this name. */
  static readonly name = "Timeout";
  readonly #id = ++lastId;
  readonly #loop: EventLoop;
  readonly #start: () => number;
  #native: number | undefined;
  #release: (() => void) | undefined;
  #hasRef = true;
  #isClosed = false;

  constructor(loop: EventLoop, callback: (self: Timeout) => void, delay: number, repeats: boolean) {
    const fire = (): void => {
      if (!repeats) this.#stop();
      callback(this);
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

/** Timer functions that keep `loop` alive: Node's or, for a classic script, a browser's. */
export function createTimers(
  loop: EventLoop,
  onThrow: (error: unknown) => void,
  asInBrowser: boolean,
): object {
  // Left to itself, WebKit hides a value that is no Error, and Firefox says nothing of an overflow.
  function guarded(callback: Callback, args: unknown[]): (self?: unknown) => void {
    if (typeof callback !== "function") {
      const received = `Received ${inspect(callback)}`;
      throw new TypeError(`The "callback" argument must be of type function. ${received}`);
    }
    return (self) => {
      try {
        Reflect.apply(callback, self, args);
      } catch (error) {
        onThrow(error);
      }
    };
  }
  const nodeTimer =
    (repeats: boolean) =>
    (callback: Callback, delay = 1, ...args: unknown[]): Timeout =>
      new Timeout(
        loop,
        guarded(callback, args),
        delay >= 1 && delay < 2 ** 31 ? delay : 1,
        repeats,
      );
  const browserTimer =
    (repeats: boolean) =>
    (handler: unknown, delay = 0, ...args: unknown[]): number => {
      // Anything but a function is run as code, so `setTimeout(log(), 1)` throws nothing.
      const code = typeof handler === "function" ? undefined : `${handler}`;
      const call = guarded(
        code === undefined ? (handler as Callback) : () => globalEval(code),
        args,
      );
      return Number(new Timeout(loop, () => call(globalThis), delay, repeats));
    };
  const timer = asInBrowser ? browserTimer : nodeTimer;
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
