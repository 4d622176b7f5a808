import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[] }} Locked
 * @typedef {{ dependencies: Record<string, string>, packages: Record<string, Locked> }} Lock
 */

// The user's settings choose the registry and the way to it, but not what is installed or where.
const command = [
  "npm ci --ignore-scripts --no-bin-links --include=optional --install-strategy=hoisted",
  "--no-global --no-dry-run --no-engine-strict --prefer-offline --no-audit --loglevel=error",
].join(" ");

/**
 * Installs exactly what the lock lists. npm holds each download against its checksum there.
 * @param {Lock} lock
 * @param {string} folder
 */
export function install({ dependencies, packages }, folder) {
  const lockFile = { lockfileVersion: 3, packages: { "": { dependencies }, ...packages } };
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ dependencies }));
  writeFileSync(path.join(folder, "package-lock.json"), JSON.stringify(lockFile));

  const settings = path.join(folder, ".npmrc");
  const theirs = path.join(installingProject(), ".npmrc");
  if (existsSync(theirs)) copyFileSync(theirs, settings);
  // On Windows, only a shell can start npm.
  const { status, stderr, error } = spawnSync(command, {
    cwd: folder,
    shell: true,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  rmSync(settings, { force: true });
  if (status !== 0) throw error ?? new Error(stderr.trim() || "npm failed, and did not say why.");
}

/** The project that installed this package, or else the package itself. */
function installingProject() {
  const own = fileURLToPath(new URL("..", import.meta.url));
  return own.split(`${path.sep}node_modules${path.sep}`)[0] ?? own;
}
