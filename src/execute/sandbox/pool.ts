import { availableParallelism } from "node:os";
import { isDeepStrictEqual } from "node:util";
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
    // Recording runs have a sandbox of their own, so that plain ones need not start anew after each.
    const sandboxes = new Map<Grants["inspector"], Sandbox>([[undefined, new Sandbox(likely)]]);
    const run: RunProgram = (program, grants) => {
      let sandbox = sandboxes.get(grants.inspector);
      if (!sandbox?.isOpen || !isDeepStrictEqual(sandbox.grants, grants)) {
        sandbox?.close();
        sandbox = new Sandbox(grants);
        sandboxes.set(grants.inspector, sandbox);
      }
      return sandbox.run(program);
    };
    try {
      for (const item of queue) await work(item, run);
    } finally {
      for (const sandbox of sandboxes.values()) sandbox.close();
    }
  }
  const length = Math.min(items.length, availableParallelism());
  await Promise.all(Array.from({ length }, lane));
}
