// Starting the compiler and a sandbox takes far longer than checking one edited example. So the dev
// server starts them while it is idle. Each serves one check, and so can hold nothing stale.
import { isDeepStrictEqual } from "node:util";
import { API } from "typescript-native/async";
import type { Grants } from "./sandbox/protocol.ts";
import { Sandbox } from "./sandbox/sandbox.ts";
import { loadLibraries } from "./type-check.ts";

let compiler: { cwd: string; api: API } | undefined;
let sandbox: Sandbox | undefined;

/** Readies them for an example in the project at `cwd`. If never used, they end with this process. */
export function prepareSpares(cwd: string): void {
  sandbox ??= new Sandbox({ cwd, readable: [cwd], trust: false });
  if (compiler) return;
  compiler = { cwd, api: new API({ cwd }) };
  // If the compiler cannot work, the check that takes it will say so.
  loadLibraries(compiler.api, cwd).catch(() => {});
}

export function startCompiler(cwd: string): API {
  if (compiler?.cwd !== cwd) return new API({ cwd });
  const { api } = compiler;
  compiler = undefined;
  return api;
}

export function startSandbox(grants: Grants): Sandbox {
  if (!sandbox || !isDeepStrictEqual(sandbox.grants, grants)) return new Sandbox(grants);
  const spare = sandbox;
  sandbox = undefined;
  return spare;
}
