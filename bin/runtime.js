import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fetched } from "./fetch.js";
import { SetupError } from "./setup-error.js";

const require = createRequire(import.meta.url);
const { platform, arch, execPath, versions } = process;

/** @type {{ version: string, integrity: Record<string, string> }} */
const pinned = require("./generated/node.json");
const { version, integrity } = pinned;
const major = Number.parseInt(version);

/** @type {string | undefined} */
let runtime;

/**
 * The Node that runs examples: the pinned one, which fixes the wording of outputs, or else this one
 * if it is new enough. Throws a SetupError when there is neither.
 * @returns {string}
 */
export function findRuntime() {
  runtime ??= versions.node === version ? execPath : pinnedOrFallback();
  return runtime;
}

/** For a child process that was started on its parent's choice, so that it does not fetch again. */
export function keepThisRuntime() {
  runtime = execPath;
}

function pinnedOrFallback() {
  try {
    return startable(pinnedNode());
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    if (Number.parseInt(versions.node) < major) {
      throw new SetupError(`${error.message}\nOr run it with Node ${major} or later.`);
    }
    console.error(`${error.message}\nUsing Node ${versions.node}, whose wording may differ.`);
    return execPath;
  }
}

function pinnedNode() {
  const suffix = `-${platform === "win32" ? "win" : platform}-${arch}`;
  const name = Object.keys(integrity).find((each) => each.endsWith(suffix));
  if (!name) {
    throw new SetupError(`which-outputs has no Node of its own for ${platform} on ${arch}.`);
  }
  const binary = `bin/${platform === "win32" ? "node.exe" : "node"}`;
  const location = `node_modules/${name}`;
  const packages = { [location]: { version, integrity: integrity[name] } };
  const lock = { dependencies: { [name]: version }, packages };
  const file = `${location}/${binary}`;
  return installedNode(name, binary) ?? path.join(fetched(`Node ${version}`, lock, [file]), file);
}

/**
 * A clone has the pinned Node among its development tools.
 * @param {string} name
 * @param {string} binary
 */
function installedNode(name, binary) {
  try {
    const isPinned = require(`${name}/package.json`).version === version;
    return isPinned ? require.resolve(`${name}/${binary}`) : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} node */
function startable(node) {
  const { status, signal, stderr, error } = spawnSync(node, ["--version"], { encoding: "utf8" });
  if (status === 0) return node;
  // The system calls a program missing when it is the program's loader that is missing.
  const lacksLoader = error && "code" in error && error.code === "ENOENT" && existsSync(node);
  const cause = lacksLoader
    ? "It needs the GNU C library (glibc), which this system lacks, as Alpine and others with musl do."
    : (error?.message ?? (stderr.trim() || `It ended with ${signal ?? `status ${status}`}.`));
  throw new SetupError(
    `which-outputs cannot start Node ${version} at ${node}:\n  ${cause}\n` +
      "If a library is missing, install it. Otherwise delete that file, and it is fetched again.",
  );
}
