import type { CompilerMethods } from "./worker.ts";
import { WorkerClient } from "../worker-client.ts";

/** Apart from the language service, so that a run never queues behind a type check. */
export const compiler = new WorkerClient<CompilerMethods>(
  () => new Worker(new URL("worker.ts", import.meta.url), { type: "module" }),
);
