import { NativeProxy } from "./intercept.ts";
import type { Frame, Modules } from "./modules.ts";

const maxFrames = 10;
const enginesFrame = /^( {4}at |.*@).*(:\d+:\d+\)?|\[native code\])$/m;
const errorClasses = [
  Error,
  ...[AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError],
];

/**
 * Stack traces in one form, whatever the engine: a heading as in Node, and then the calls that are
 * in the book's or the reader's code. Firefox and WebKit write no heading of their own.
 */
export class Stacks {
  readonly #modules: Modules;
  readonly #adopted = new WeakSet<Error>();

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** An error's stack. One that the program has replaced with something else is left alone. */
  of(error: Error): unknown {
    const { stack } = error;
    const isEngines = typeof stack === "string" && enginesFrame.test(stack);
    return isEngines ? this.#describe(error, stack) : stack;
  }

  /** The calls that led here, each on a new line. */
  here(): string {
    return listed(this.#modules.framesIn(new Error().stack ?? ""));
  }

  /** Gives that form to the `stack` of an error that the engine has thrown. */
  adopt(caught: unknown): void {
    if (!(caught instanceof Error) || this.#adopted.has(caught)) return;
    if (enginesFrame.test(`${caught.stack}`)) this.#withStack(caught);
  }

  /** Gives that form to the `stack` of each error that the program makes. */
  install(): void {
    for (const original of errorClasses) {
      const replacement: object = new NativeProxy(original, {
        apply: (target, _, args) => this.#withStack(Reflect.construct(target, args)),
        construct: (target, args, subclass) =>
          this.#withStack(
            Reflect.construct(target, args, subclass === replacement ? target : subclass),
          ),
      });
      original.prototype.constructor = replacement as ErrorConstructor;
      if (original !== errorClasses[0]) Object.setPrototypeOf(original, Error);
      Reflect.set(globalThis, original.name, replacement);
    }
    // Firefox alone has this class, for endless recursion.
    const tooDeep = Reflect.get(globalThis, "InternalError") as ErrorConstructor | undefined;
    if (tooDeep) {
      Object.setPrototypeOf(tooDeep.prototype, RangeError.prototype);
      Object.assign(tooDeep.prototype, { name: "RangeError", constructor: RangeError });
    }
  }

  /** As in Node, the heading is written on first use, and so has the name that a subclass sets. */
  #withStack(error: Error): Error {
    const native = error.stack ?? "";
    let stack: unknown;
    this.#adopted.add(error);
    Reflect.defineProperty(error, "stack", {
      get: () => (stack ??= this.#describe(error, native)),
      set: (value: unknown) => (stack = value ?? ""),
      configurable: true,
    });
    return error;
  }

  #describe(error: Error, stack: string): string {
    const frames = this.#modules.framesIn(stack);
    // Only V8 leaves out the constructors of the error's own classes.
    for (const name of classNamesOf(error)) if (frames[0]?.name === name) frames.shift();
    return Error.prototype.toString.call(error) + listed(frames);
  }
}

function listed(frames: Frame[]): string {
  const shown = frames.slice(0, Math.min(Error.stackTraceLimit ?? maxFrames, maxFrames));
  const calls = shown.map(({ name, path, line }) => {
    const position = `${encodeURI(path)}:${line}`;
    return name ? `${name} (${position})` : position;
  });
  return calls.map((call) => `\n    at ${call}`).join("");
}

/** The base class comes first. */
function classNamesOf(value: object): string[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype ? [...classNamesOf(prototype), prototype.constructor?.name] : [];
}
