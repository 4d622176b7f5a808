import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser.js";

export default defineConfig({
  testDir: "tests/e2e",
  globalSetup: "./tests/e2e/serve.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: { executablePath: findBrowser(), args: ["--disable-background-networking"] },
  },
  // The set-up builds and serves both sites, and passes their addresses on in these variables.
  projects: [
    { name: "root", use: { baseURL: process.env.ROOT_SITE } },
    { name: "sub-path", grep: /@sub-path/, use: { baseURL: process.env.SUB_PATH_SITE } },
  ],
});
