import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

function onPath(name) {
  const folders = process.env.PATH.split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

export function findFirefox() {
  return process.env.FIREFOX_PATH || onPath("firefox-esr") || onPath("firefox");
}

const succeeds = (command, args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

/** For each missing program, the names that its package goes by. */
function missingPackages(engines) {
  const missing = [];
  if (engines.includes("firefox") && !findFirefox()) missing.push(["firefox-esr", "firefox"]);
  if (!engines.includes("webkit")) return missing;
  if (!onPath("WebKitWebDriver")) missing.push(["webkit2gtk-driver", "webkitgtk-webdriver"]);
  if (!onPath("xvfb-run")) missing.push(["xvfb"]);
  if (!onPath("xauth")) missing.push(["xauth"]);
  return missing;
}

/** The words that run apt-get as root, if that needs no password. */
function aptCommand() {
  if (!onPath("apt-get")) return undefined;
  const apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-y", "-qq"];
  if (process.getuid() === 0) return apt;
  return succeeds("sudo", ["-n", "true"]) ? ["sudo", "-n", ...apt] : undefined;
}

function installPackages(missing) {
  const [command, ...args] = aptCommand() ?? [];
  if (!command) return;
  spawnSync(command, [...args, "update"], { stdio: "inherit" });
  const isOffered = (name) => succeeds("apt-get", ["install", "--simulate", name]);
  const names = missing.map((known) => known.find(isOffered) ?? known[0]);
  console.log(`Installing ${names.join(", ")}…`);
  spawnSync(command, [...args, "install", ...names], { stdio: "inherit" });
}

/** Installs whichever of the engines are missing, or ends the process by saying how to. */
export function install(engines) {
  if (engines.includes("chromium")) {
    const { status } = spawnSync(process.execPath, ["scripts/browser.js"], { stdio: "inherit" });
    if (status !== 0) process.exit(1);
  }
  if (missingPackages(engines).length > 0) installPackages(missingPackages(engines));

  const missing = missingPackages(engines).map((names) => names.join(" or "));
  if (missing.length === 0) return;
  console.error(`These packages are missing, and could not be installed: ${missing.join(", ")}.
Install them, or name only the engines that you have, as in: npm run test:browsers -- firefox
FIREFOX_PATH names a Firefox that is not on PATH. WebKit is tested only on Linux.`);
  process.exit(1);
}
