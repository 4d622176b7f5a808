import { engine, util } from "./formatter.ts";
import { intercept } from "../worker/intercept.ts";
import { previewEntries, watchIterators } from "./iterators.ts";
import type { Printer } from "./printer.ts";
import { onlyLooking, watchPromises } from "./promises.ts";
import { withoutAdditions } from "../protocol.ts";
import type { Stacks } from "../worker/stacks.ts";

/** Node's formatter asks the engine about some values. No browser will say, so this does. */
export function correctInspection(printer: Printer, stacks: Stacks): void {
  watchPromises();
  watchIterators();
  intercept(Function.prototype, "toString", (proceed) => withoutAdditions(proceed() as string));
  Object.assign(globalThis, { Proxy: util.Proxy });

  Object.assign(engine, {
    isPromise: (value: object) => value instanceof Promise,
    isAsyncFunction: (value: object) => tagOf(value).includes("Async"),
    isGeneratorFunction: (value: object) => tagOf(value).includes("Generator"),
    getPromiseDetails: (promise: Promise<unknown>) => printer.stateToShow(promise),
    getStack: (error: Error) => stacks.of(error),
    getClassName: (value: object) => onlyLooking(() => value.constructor?.name),
    previewEntries,
  });
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value);
}
