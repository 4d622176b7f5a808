import type { link } from "./compile/link.ts";
import { Remote } from "./remote.ts";

/** Apart from the language service, so that a run never queues behind a type check. */
export const compiler = new Remote<{ link: typeof link }>(
  () => new Worker(new URL("compile/compile-worker.ts", import.meta.url), { type: "module" }),
);
