import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

// The headless shell comes first, because it opens a page several times faster.
const names = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "chrome",
  "chrome.exe",
];

/**
 * The browser for the tests: the one in CHROMIUM_PATH, one on PATH, or Playwright's own.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  if (CHROMIUM_PATH) return CHROMIUM_PATH;
  const folders = PATH.split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}
