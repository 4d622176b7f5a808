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

const waiting = new Map<number, (answer: RpcResponse) => void>();
let child: ChildProcess | undefined;
let asked = 0;

/** A site's pages, wherever they are checked. Every argument and result must survive as JSON. */
export async function openPages(site: Site): Promise<Pages> {
  if (hasOwnTools() && findRuntime() === process.execPath) {
    const { Pages } = await import("./pages.ts");
    return new Pages(site);
  }
  // Fetched here, where a failure can stop Astro with its own message.
  if (!hasOwnTools()) toolsManifest();
  return new Proxy({} as Pages, {
    get(_, method: keyof Pages | "then") {
      // `await` looks for this one.
      if (method === "then") return undefined;
      return (...args: unknown[]) => ask({ id: ++asked, site, method, args });
    },
  });
}

async function ask(question: RpcRequest): Promise<unknown> {
  // MDX's syntax tree keeps a big integer's digits too, so its value can be spared.
  const text = JSON.stringify(question, (_, value) => (typeof value === "bigint" ? null : value));
  const { value, error } = await new Promise<RpcResponse>((resolve) => {
    child ??= start();
    waiting.set(question.id, resolve);
    child.ref();
    child.send(text);
  });
  waiting.delete(question.id);
  // An idle child must not keep Astro from ending. It ends when its channel closes.
  if (waiting.size === 0) child?.unref();
  if (error) throw Object.assign(new Error(), error);
  return value;
}

function start(): ChildProcess {
  const started = fork(new URL("../../../bin/pages.js", import.meta.url), {
    execPath: findRuntime(),
    execArgv: [],
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  function giveUp(reason: string): void {
    child = undefined;
    const message = `The process that checks the pages has stopped: ${reason}`;
    for (const [id, resolve] of waiting) resolve({ id, error: { message } });
  }
  started.on("message", (answer: RpcResponse) => waiting.get(answer.id)?.(answer));
  started.on("error", (error) => giveUp(error.message));
  started.on("exit", (status, signal) => giveUp(signal ?? `status ${status}`));
  started.channel?.unref();
  return started;
}
