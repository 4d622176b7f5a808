// Makes sure that the tests have a browser, and says which.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { findBrowser } from "./find-browser.js";

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync(command, args, { stdio: "inherit", env, timeout: 15 * 60_000 });
}

if (!findBrowser()) {
  console.log("No browser found. Downloading Playwright's Chromium…");
  const playwright = fileURLToPath(import.meta.resolve("@playwright/test/cli"));
  run(process.execPath, [playwright, "install", "--no-shell", "chromium"]);
}
if (!findBrowser() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  console.log("The download failed. Installing Debian's chromium package…");
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "chromium"]);
  run("apt-get", ["install", "-y", "-qq", "chromium-headless-shell"]);
}

const browser = findBrowser();
if (browser && existsSync(browser)) {
  console.log(`Testing with ${browser}`);
} else {
  const cause = browser
    ? `CHROMIUM_PATH is ${browser}, which does not exist.`
    : "No browser found.";
  console.error(`${cause} Install Chromium or Chrome, and put it on PATH or in CHROMIUM_PATH.`);
  process.exitCode = 1;
}
