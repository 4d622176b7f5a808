// The package ships its TypeScript as it is, so that installing it needs no build script. Node
// erases no types under node_modules, so this does it there, for our own files alone.
import { readFileSync } from "node:fs";
import { registerHooks, stripTypeScriptTypes } from "node:module";

const own = new URL("../src/", import.meta.url).href;

// Node warns that the function is experimental, which is no concern of the user's.
const { emitWarning } = process;
process.emitWarning = new Proxy(emitWarning, {
  apply(warn, self, args) {
    if (!String(args[0]).startsWith("stripTypeScriptTypes")) Reflect.apply(warn, self, args);
  },
});

/** @type {import("node:module").LoadHookSync} */
function load(url, context, nextLoad) {
  if (!url.startsWith(own) || !url.endsWith(".ts")) return nextLoad(url, context);
  const source = stripTypeScriptTypes(readFileSync(new URL(url), "utf8"));
  return { format: "module", source, shortCircuit: true };
}

const hooks = own.includes("/node_modules/") ? registerHooks({ load }) : undefined;

/** Leaves a process that is not ours as it was. */
export function stopErasing() {
  hooks?.deregister();
  process.emitWarning = emitWarning;
}
