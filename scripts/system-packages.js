import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function onPath(name) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

/** @param {string} command @param {string[]} args */
const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

/**
 * Installs packages with apt-get, as root or through a `sudo` that needs no password. Elsewhere it
 * does nothing, so the caller looks again for what it needs.
 * @param {string[][]} packages For each one, the names that it goes by, the preferred one first.
 */
export function aptInstall(packages) {
  const isRoot = process.getuid?.() === 0;
  if (!onPath("apt-get") || !(isRoot || succeeds("sudo", "-n", "true"))) return;
  const apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-y", "-qq"];
  /** @param {string[]} args */
  const run = (...args) =>
    spawnSync(isRoot ? "env" : "sudo", [...(isRoot ? [] : ["-n", "env"]), ...apt, ...args], {
      stdio: ["ignore", "ignore", "inherit"],
    });
  run("update");
  const names = packages.flatMap(
    (known) => known.find((name) => succeeds("apt-get", "install", "--simulate", name)) ?? [],
  );
  console.log(`Installing ${names.join(", ")}…`);
  run("install", ...names);
}
