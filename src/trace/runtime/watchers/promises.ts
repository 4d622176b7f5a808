// Looks on as the program makes promises and waits on them. It adds no reaction and no microtask:
// it only puts its own functions around those that the engine would have called anyway.
import { withOriginalSource, intercept } from "../disguise.ts";
import { dequeue, enqueue, noteTask, noteWait, resolve } from "../event-loop/jobs.ts";
import { link, resolvers, Tracked, type Job } from "../event-loop/promises.ts";
import { NativePromise } from "../reflection.ts";
import { nickname } from "../scopes.ts";
import { guarded, switches } from "../session.ts";
import { callText, brief } from "../snapshot/brief.ts";
import { currentLine, stack } from "../stack.ts";
import { recordIdle } from "../steps.ts";
import { onBehalfOf, callable, run, watchThen, type Callback } from "./reactions.ts";

const { apply, defineProperty } = Reflect;

/** A constructor for the engine's own promises, whose `resolve` and `reject` also tell the copy. */
function watchedConstructor(copy: Tracked): (executor: unknown) => object {
  return function (executor) {
    if (typeof executor !== "function") return new NativePromise(executor as never);
    let natives: [Callback, Callback] | undefined;
    const promise = new NativePromise((fulfil, reject) => (natives = [fulfil, reject]));
    const watched = (verb: "return" | "throw", native: Callback): Callback =>
      withOriginalSource(native, (value?: unknown) => {
        guarded(() => resolve(copy, verb, value));
        native(value);
      });
    const { 0: fulfil, 1: reject } = natives as unknown as [Callback, Callback];
    const onValue = watched("return", fulfil);
    const onError = watched("throw", reject);
    guarded(() => {
      link(promise, copy);
      resolvers.set(onValue, { name: "resolve", settles: copy });
      resolvers.set(onError, { name: "reject", settles: copy });
    });
    try {
      executor(onValue, onError);
    } catch (error) {
      onError(error);
    }
    return promise;
  };
}

/** As in `sleep(30)`, which tells apart the promises that one line makes. */
function runningCall(): string | undefined {
  const own = stack.at(-1)?.own;
  if (
    own?.site.kind !== "call" ||
    !own.site.isStepped ||
    own.site.isAsync ||
    own.name === nickname(own.site)
  )
    return undefined;
  return callText(own, own.name ?? "");
}

export const promiseHooks = {
  /** Takes the `Promise` of a `new Promise(…)`. */
  promise(maker: unknown): unknown {
    if (!switches.on || maker !== NativePromise) return maker;
    return function (executor: unknown): object {
      const maker = { name: "new Promise", line: currentLine(), within: guarded(runningCall) };
      return watchedConstructor(new Tracked(maker))(executor);
    };
  },
};

let isWrapping = false;

/** A combinator makes a promise of each item, with a `Promise.resolve` that is not in the code. */
function wrap(resolver: Callback, value: unknown): unknown {
  isWrapping = true;
  try {
    return apply(resolver, NativePromise, [value]);
  } finally {
    isWrapping = false;
  }
}

/** These make their promise with `new this(…)`, so another `this` can see how it settles. */
function watchCombinator(name: string): void {
  intercept(NativePromise, name, (original, self, values) => {
    if (!switches.on || self !== NativePromise) return apply(original, self, values);
    const method = `Promise.${name}`;
    const line = currentLine();
    const settles = new Tracked({ name: method, line });
    const maker = watchedConstructor(settles);
    defineProperty(maker, "resolve", {
      get(): unknown {
        const current: unknown = NativePromise.resolve;
        return callable(current) && ((value: unknown) => wrap(current as Callback, value));
      },
    });
    const job = { method, line, settles, callbacks: undefined };
    const result = onBehalfOf(job, () => apply(original, maker, values));
    if (name !== "withResolvers") guarded(() => noteWait({ method, line, source: settles }));
    return result;
  });
}

export function watchPromises(): void {
  const { prototype } = NativePromise;
  intercept(prototype, "then", (original, self, values) =>
    watchThen(original as Callback, self, values),
  );
  for (const method of ["catch", "finally"]) {
    intercept(prototype, method, (original, self, values) => {
      const rejected = callable(values[0]);
      const callbacks = { rejected, fulfilled: method === "finally" ? rejected : undefined };
      return onBehalfOf({ method, callbacks }, () => apply(original, self, values));
    });
  }
  for (const name of ["all", "allSettled", "any", "race", "withResolvers"]) watchCombinator(name);
  for (const [name, verb] of [
    ["resolve", "return"],
    ["reject", "throw"],
  ] as const) {
    intercept(NativePromise, name, (original, self, values) => {
      const promise: unknown = apply(original, self, values);
      if (self !== NativePromise || promise === values[0]) return promise;
      guarded(() => {
        const maker = isWrapping ? brief(values[0]) : `Promise.${name}`;
        const copy = new Tracked({ name: maker, line: currentLine(), isWrapper: isWrapping });
        link(promise, copy);
        resolve(copy, verb, values[0]);
      });
      return promise;
    });
  }
  intercept(globalThis, "queueMicrotask", (original, self, values) => {
    const callback = values[0] as Callback;
    if (!switches.on || !callable(callback)) return apply(original, self, values);
    const job: Job = {
      method: "queueMicrotask",
      line: currentLine(),
      callbacks: { fulfilled: callback },
    };
    guarded(() => {
      enqueue(job);
      noteWait(job);
    });
    return apply(original, self, [
      (): void => {
        guarded(() => {
          dequeue(job);
          noteTask(job);
        });
        run(
          job,
          () => callback(),
          () => recordIdle(job.line),
        );
      },
    ]);
  });
}
