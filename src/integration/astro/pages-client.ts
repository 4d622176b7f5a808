// Astro runs on the user's Node, which may be as old as 22 and has none of our tools. So the pages
// are checked in a child on the pinned Node. This file, index.ts and all that those two import run
// inside Astro: they may use no package, and nothing that Node 22 lacks.
import { fork, type ChildProcess } from "node:child_process";
import { findRuntime } from "../../../bin/runtime.js";
import { hasOwnTools, toolsManifest } from "../../../bin/tools.js";
import type { Pages, Site } from "./pages.ts";

export interface RpcRequest {
  id: number;
  site: Site;
  method: keyof Pages;
  args: unknown[];
}

export interface RpcResponse {
  id: number;
  value?: unknown;
  error?: { message: string; stack?: string };
}

const pending = new Map<number, (response: RpcResponse) => void>();
let child: ChildProcess | undefined;
let lastId = 0;

/** A site's `Pages`, or a proxy for one in the child. Arguments and results must be JSON. */
export async function openPages(site: Site): Promise<Pages> {
  if (hasOwnTools() && findRuntime() === process.execPath) {
    const { Pages } = await import("./pages.ts");
    return new Pages(site);
  }
  // Fetched here, where a failure can stop Astro with its own message.
  if (!hasOwnTools()) toolsManifest();
  return new Proxy({} as Pages, {
    get(_, method: keyof Pages | "then") {
      // `await` would take a proxy with a `then` method for a promise.
      if (method === "then") return undefined;
      return (...args: unknown[]) => request({ id: ++lastId, site, method, args });
    },
  });
}

async function request(call: RpcRequest): Promise<unknown> {
  // JSON has no BigInt. MDX's syntax tree also holds such a literal's digits, which is enough.
  const text = JSON.stringify(call, (_, value) => (typeof value === "bigint" ? null : value));
  const { value, error } = await new Promise<RpcResponse>((resolve) => {
    child ??= start();
    pending.set(call.id, resolve);
    child.ref();
    child.send(text);
  });
  pending.delete(call.id);
  // An idle child must not keep Astro from ending. It ends when its channel closes.
  if (pending.size === 0) child?.unref();
  if (error) throw Object.assign(new Error(), error);
  return value;
}

function start(): ChildProcess {
  const started = fork(new URL("../../../bin/pages.js", import.meta.url), {
    execPath: findRuntime(),
    execArgv: [],
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  function rejectAll(reason: string): void {
    child = undefined;
    const message = `The process that checks the pages has stopped: ${reason}`;
    for (const [id, resolve] of pending) resolve({ id, error: { message } });
  }
  started.on("message", (response: RpcResponse) => pending.get(response.id)?.(response));
  started.on("error", (error) => rejectAll(error.message));
  started.on("exit", (status, signal) => rejectAll(signal ?? `status ${status}`));
  started.channel?.unref();
  return started;
}
