import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/**
 * The Node that runs examples: the pinned one, or else this one if it is new enough.
 * @returns {string | undefined}
 */
export function findRuntime() {
  const { platform, arch, execPath, versions } = process;
  /** @type {Record<string, string>} */
  const pinned = require("../package.json").optionalDependencies;
  const suffix = `-${platform === "win32" ? "win" : platform}-${arch}`;
  const name = Object.keys(pinned).find((each) => each.endsWith(suffix));
  if (name && pinned[name] === versions.node) return execPath;
  try {
    return require.resolve(`${name}/bin/${platform === "win32" ? "node.exe" : "node"}`);
  } catch {
    return Number.parseInt(versions.node) >= 26 ? execPath : undefined;
  }
}
