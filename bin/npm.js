import { spawnSync } from "node:child_process";
import { existsSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[] }} Locked
 * @typedef {{ dependencies: Record<string, string>, packages: Record<string, Locked> }} Lock
 */

// The user's settings choose the registry and the way to it, but not what is installed or where.
const installFlags = [
  ...["--ignore-scripts", "--no-bin-links", "--include=optional", "--install-strategy=hoisted"],
  ...["--no-global", "--no-dry-run", "--no-engine-strict", "--prefer-offline", "--no-audit"],
  // By default npm waits 70 s between tries, and five minutes for a server that is silent.
  ...["--fetch-retry-mintimeout=500", "--fetch-retry-maxtimeout=1000", "--fetch-timeout=30000"],
];

/** npm could not install. `code` is npm's own, as in "ECONNREFUSED", or else "NO_NPM". */
export class NpmError extends Error {
  /**
   * @param {string} message
   * @param {string} [code]
   */
  constructor(message, code = "") {
    super(message);
    this.code = code;
  }
}

/**
 * Installs exactly what the lock lists. npm verifies each download against its checksum there.
 * @param {Lock} lock
 * @param {string} folder
 */
export function install(lock, folder) {
  const { dependencies, packages } = structuredClone(lock);
  // npm skips an optional package that fails without saying why, and the compiler's binary is one.
  for (const [location, entry] of packagesForThisSystem({ dependencies, packages })) {
    if (!entry.optional) continue;
    delete entry.optional;
    dependencies[location.replace("node_modules/", "")] = entry.version;
  }
  const lockFile = { lockfileVersion: 3, packages: { "": { dependencies }, ...packages } };
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ dependencies }));
  writeFileSync(path.join(folder, "package-lock.json"), JSON.stringify(lockFile));

  npm("ci", `--prefix=${folder}`, ...configFlags(folder), ...installFlags, "--json");
  rmSync(path.join(folder, ".npmrc"), { force: true });
}

/** @param {Lock} lock */
export function packagesForThisSystem({ packages }) {
  const { platform, arch } = process;
  return Object.entries(packages).filter(
    ([, { os = [platform], cpu = [arch] }]) => os.includes(platform) && cpu.includes(arch),
  );
}

/**
 * With `--prefix`, npm looks in that folder for the project's and the machine's settings. This
 * leads it to the real files. It copies neither, since they may hold tokens.
 * @param {string} folder
 */
function configFlags(folder) {
  /** @param {string} name */
  const setting = (name) => npm("config", "get", name, "--no-workspaces", "--no-json").trim();
  const projectConfig = path.join(installingProject(), ".npmrc");
  try {
    if (existsSync(projectConfig)) symlinkSync(projectConfig, path.join(folder, ".npmrc"));
  } catch {
    // Windows may forbid links. Each file then moves down a rank, and the machine's drops out.
    return [`--userconfig=${projectConfig}`, `--globalconfig=${setting("userconfig")}`];
  }
  return [`--globalconfig=${setting("globalconfig")}`];
}

/**
 * Runs in the project, because npm resolves a relative `cafile` or `keyfile` from where it runs.
 * @param {string[]} args
 * @returns {string}
 */
function npm(...args) {
  const options = /** @type {const} */ ({ cwd: installingProject(), encoding: "utf8" });
  const words = [...args, "--loglevel=error", "--no-update-notifier"];
  // On Windows, only a shell can start npm.
  const { status, stdout, stderr, error } =
    process.platform === "win32"
      ? spawnSync(`npm "${words.join('" "')}"`, { ...options, shell: true })
      : spawnSync("npm", words, options);
  if (error) throw new NpmError(error.message, "NO_NPM");
  if (status === 0) return stdout;
  const { code, summary } = reportedError(stdout);
  const message = summary ? `${code}: ${summary}` : stderr.trim();
  throw new NpmError(message || "npm failed, and did not say why.", code);
}

/**
 * @param {string} json
 * @returns {{ code?: string, summary?: string }}
 */
function reportedError(json) {
  try {
    return JSON.parse(json).error ?? {};
  } catch {
    return {};
  }
}

/** The project that installed this package, or else the package itself. */
function installingProject() {
  const own = fileURLToPath(new URL("..", import.meta.url));
  return own.split(`${path.sep}node_modules${path.sep}`)[0] ?? own;
}
