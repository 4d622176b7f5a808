import { availableParallelism } from "node:os";
import { isDeepStrictEqual } from "node:util";
import { startSandbox } from "../spares.ts";
import type { Grants, Program, Run } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";

export type RunProgram = (program: Program, grants: Grants) => Promise<Run>;

/**
 * Works through the items on all cores. Each lane starts a sandbox with the `likely` grants at
 * once, so that it is ready when the work is, and keeps it for as long as it can.
 */
export async function inSandboxes<Item>(
  items: Item[],
  likely: Grants,
  work: (item: Item, run: RunProgram) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  async function lane(): Promise<void> {
    let sandbox = startSandbox(likely);
    const run: RunProgram = (program, grants) => {
      if (!sandbox.isOpen || !isDeepStrictEqual(sandbox.grants, grants)) {
        sandbox.close();
        sandbox = new Sandbox(grants);
      }
      return sandbox.run(program);
    };
    try {
      for (const item of queue) await work(item, run);
    } finally {
      sandbox.close();
    }
  }
  const length = Math.min(items.length, availableParallelism());
  await Promise.all(Array.from({ length }, lane));
}
