import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { onPath } from "./system-packages.js";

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
  const own = chromium.executablePath();
  return (
    process.env.CHROMIUM_PATH ||
    [...names.map(onPath), own].find((file) => file && existsSync(file))
  );
}
