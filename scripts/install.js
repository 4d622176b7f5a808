// Installs the dependencies unless they already match the lock file. It runs on any Node from 20.
// It has an npm script to itself, since a shell that has run `node` once would not look for it
// again, and so would miss the one that this installs.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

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
  console.log("Installing dependencies…");
  // Not our own Node, which the install may replace, but the one that started npm.
  const { npm_node_execpath: node = process.execPath, npm_execpath: npm = "" } = process.env;
  const flags = ["--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  process.exitCode = spawnSync(node, [npm, "ci", ...flags], { stdio: "inherit" }).status ?? 1;
}
