// Someone else's machine: an old Node on PATH, and nothing of this checkout's.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import pinned from "../../../bin/generated/node.json";
import { repository, start } from "../../support/project.ts";

/** The oldest lines that the command and Astro support. */
export const versions = { node20: "20.20.2", node22: "22.23.5", pnpm: "10.34.9" };

const isWindows = process.platform === "win32";
const kept = path.join(repository, "node_modules/.cache/guest", Object.values(versions).join("-"));
const installed = (file) => path.join(kept, "node_modules", file);
const outside = process.env.PATH.split(path.delimiter).filter((at) => !at.includes("node_modules"));
const onPath = (name) => outside.map((at) => path.join(at, name)).find(fs.existsSync);

export const nodeOf = (name) => installed(`${name}/bin/${isWindows ? "node.exe" : "node"}`);
export const npm = process.env.npm_execpath ?? fs.realpathSync(onPath("npm"));
export const pnpm = installed("pnpm/bin/pnpm.cjs");

/** Added to the environment of everything that the guest runs. */
export const settings = {
  ASTRO_TELEMETRY_DISABLED: "1",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

export function launch(node, cwd, args, env = {}) {
  const PATH = [path.dirname(node), ...outside].join(path.delimiter);
  return start(node, args, { cwd, env: { PATH, ...settings, ...env } });
}

export async function succeed({ done }) {
  const { status, stdout, stderr } = await done;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Installs the old Nodes and pnpm. They are kept for the next run. */
export async function installGuestTools() {
  const own = (cwd, ...args) =>
    succeed(launch(onPath(isWindows ? "node.exe" : "node"), cwd, [npm, ...args]));
  // npm looks for the machine's settings beside whichever Node runs it.
  const file = await own(repository, "config", "get", "globalconfig");
  settings.npm_config_globalconfig = file.trim();
  if (fs.existsSync(installed(".package-lock.json"))) return;

  const suffix = `-${isWindows ? "win" : process.platform}-${process.arch}`;
  const node = Object.keys(pinned.integrity).find((name) => name.endsWith(suffix));
  const dependencies = {
    node20: `npm:${node}@${versions.node20}`,
    node22: `npm:${node}@${versions.node22}`,
    pnpm: versions.pnpm,
  };
  fs.mkdirSync(kept, { recursive: true });
  fs.writeFileSync(path.join(kept, "package.json"), JSON.stringify({ dependencies }));
  await own(kept, "install", "--no-bin-links", "--ignore-scripts");
}

/** Makes a new repository of this checkout, so that uncommitted work is tested too. */
export async function publish(folder) {
  const git = (cwd, ...args) => succeed(start("git", args, { cwd }));
  const listed = await git(repository, "ls-files", "-zco", "--exclude-standard");
  for (const file of listed.split("\0").filter((each) => each && fs.existsSync(each))) {
    fs.cpSync(file, path.join(folder, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await git(folder, "init", "-q");
  await git(folder, "add", "-A");
  await git(folder, ...author, "commit", "-qm", "Copy", "--no-gpg-sign");
  // npm does not decode escapes in a git address, so it gets a plain link to the folder.
  return `git+${decodeURI(pathToFileURL(folder).href)}`;
}
