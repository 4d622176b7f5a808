// Makes sure that the tests have a browser, and says which.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { findBrowser } from "./find-browser.js";
import { aptInstall } from "./system-packages.js";

// Root is usually a container, which may reach its package mirror and nothing else.
if (!findBrowser() && process.getuid?.() === 0) {
  aptInstall([["chromium-headless-shell", "chromium"], ["fonts-dejavu-core"]]);
}
if (!findBrowser()) {
  console.log("No browser found. Downloading Playwright's Chromium…");
  const playwright = fileURLToPath(import.meta.resolve("@playwright/test/cli"));
  spawnSync(process.execPath, [playwright, "install", "--no-shell", "chromium"], {
    stdio: "inherit",
    timeout: 15 * 60_000,
  });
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
