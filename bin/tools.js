// The tools are the packages that src/ imports at run time: the compiler, the parsers and so on.
import module from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { fetched } from "./fetch.js";

const require = module.createRequire(import.meta.url);
const own = new URL("../src/", import.meta.url).href;

/** Whether this is a clone with its development tools installed, so that src/ runs as it is. */
export function hasOwnTools() {
  if (own.includes("/node_modules/")) return false;
  try {
    return Boolean(require.resolve("typescript-native/package.json"));
  } catch {
    return false;
  }
}

/** A file from which the tools resolve. */
export function toolsManifest() {
  const folder = fetched("the compiler and parsers", require("./generated/tools.json"));
  return path.join(folder, "package.json");
}

/** Lets this process import src/. Only for a process of our own, since the hooks stay. */
export async function prepareSource() {
  module.enableCompileCache();
  await import("./erase-types.js");
  if (hasOwnTools()) return;
  const manifest = toolsManifest();
  const parentURL = pathToFileURL(manifest).href;
  module.registerHooks({
    resolve(specifier, context, nextResolve) {
      const isTool = context.parentURL?.startsWith(own) && !/^[./]|^\w+:/.test(specifier);
      if (!isTool) return nextResolve(specifier, context);
      if ([...context.conditions].includes("import")) {
        return nextResolve(specifier, { ...context, parentURL });
      }
      // `require` takes no notice of another parent.
      const file = module.createRequire(manifest).resolve(specifier);
      return { url: pathToFileURL(file).href, shortCircuit: true };
    },
  });
}
