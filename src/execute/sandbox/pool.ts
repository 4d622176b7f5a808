import { availableParallelism } from "node:os";
import { isDeepStrictEqual } from "node:util";
import type { Grants, Program, Run } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";

export type RunProgram = (program: Program, grants: Grants) => Promise<Run>;

/** Works through the items on all cores. Each lane keeps its sandbox for as long as it can. */
export async function inSandboxes<Item>(
  items: Item[],
  work: (item: Item, run: RunProgram) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  async function lane(): Promise<void> {
    // Recording runs have a sandbox of their own, so that plain ones need not start anew after each.
    const sandboxes = new Map<Grants["inspector"], Sandbox>();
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
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
}
