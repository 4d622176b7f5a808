// Installs the dependencies unless they already match the lock file. It runs on any Node from 20.
// It has an npm script to itself, since a shell that has run `node` once would not look for it
// again, and so would miss the one that this installs.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const isComplete = Object.entries(packagesIn("package-lock.json")).every(
  ([folder, { version, optional }]) =>
    folder === "" ||
    (folder in installed ? installed[folder]?.version === version && existsSync(folder) : optional),
);

if (!isComplete) {
  console.error("Installing dependencies…");
  // `npm ci` empties node_modules, and Windows cannot delete a program that is running. So the
  // Node that lives there has the folder brought into line with the lock file instead.
  const isOwnNode = process.execPath.startsWith(path.resolve("node_modules") + path.sep);
  const command = isOwnNode ? ["install", "--no-save"] : ["ci"];
  const flags = ["--include=dev", "--include=optional", "--no-audit", "--loglevel=error"];
  const { npm_node_execpath: node = process.execPath, npm_execpath: npm = "" } = process.env;
  const { status } = spawnSync(node, [npm, ...command, ...flags], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status !== 0) console.error('The install failed. To start afresh, run "npm ci".');
  process.exitCode = status ?? 1;
}
