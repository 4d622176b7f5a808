import { availableParallelism } from "node:os";
import { isDeepStrictEqual } from "node:util";
import type { SandboxPermissions, Program, Run } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";

export type RunProgram = (program: Program, permissions: SandboxPermissions) => Promise<Run>;

/**
 * Works through the items on all cores. Each loop starts a sandbox with the `likely` permissions at
 * once, so that it is ready when the work is, and keeps it for as long as it can.
 */
export async function inSandboxes<Item>(
  items: Item[],
  likely: SandboxPermissions,
  work: (item: Item, run: RunProgram) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  async function drainQueue(): Promise<void> {
    let sandbox = new Sandbox(likely);
    const run: RunProgram = (program, permissions) => {
      if (!sandbox.isOpen || !isDeepStrictEqual(sandbox.permissions, permissions)) {
        sandbox.close();
        sandbox = new Sandbox(permissions);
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
  await Promise.all(Array.from({ length }, drainQueue));
}
