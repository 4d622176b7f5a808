import { intercept } from "./intercept.ts";

// Taken now, before the sandbox replaces them.
const { setTimeout, clearTimeout } = globalThis as unknown as Window;

/** Methods whose promises the browser settles later, with no timer to show for it. */
const asynchronousWork: [owner: object | undefined, methods: string[]][] = [
  [globalThis, ["fetch"]],
  [Blob.prototype, ["text", "bytes", "arrayBuffer"]],
  [Response.prototype, ["text", "bytes", "arrayBuffer", "json", "blob"]],
  [globalThis.WebAssembly, ["compile", "instantiate"]],
  [crypto.subtle, Object.keys(globalThis.SubtleCrypto?.prototype ?? {})],
];

/** A browser never says that a program has ended. This counts pending work, as Node does. */
export class EventLoop {
  readonly #pending = new Set<unknown>();
  readonly #onIdle: () => void;
  #idleCheck: number | undefined;

  constructor(onIdle: () => void) {
    this.#onIdle = onIdle;
    for (const [owner, methods] of asynchronousWork) {
      for (const name of methods) if (owner && name in owner) this.#count(owner, name);
    }
  }

  /** Keeps the program alive until the returned function is called. */
  hold(): () => void {
    const release = (): void => {
      if (this.#pending.delete(release) && this.#pending.size === 0) this.#checkIdle();
    };
    this.#pending.add(release);
    clearTimeout(this.#idleCheck);
    return release;
  }

  waitFor = <Value>(promise: Promise<Value>): Promise<Value> => promise.finally(this.hold());

  #count(owner: object, name: string): void {
    intercept(owner, name, (proceed) => this.waitFor(proceed() as Promise<unknown>));
  }

  /** Two turns: after the first has drained the microtasks, the browser reports rejections. */
  #checkIdle(): void {
    this.#idleCheck = setTimeout(() => (this.#idleCheck = setTimeout(this.#onIdle, 4)));
  }
}
