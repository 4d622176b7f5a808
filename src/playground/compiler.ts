import type { CompilerMethods } from "./compile/compile-worker.ts";
import { Remote } from "./remote.ts";

/** Apart from the language service, so that a run never queues behind a type check. */
export const compiler = new Remote<CompilerMethods>(
  () => new Worker(new URL("compile/compile-worker.ts", import.meta.url), { type: "module" }),
);
