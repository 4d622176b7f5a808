import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser.js";

const { CI, ROOT_SITE, SUB_PATH_SITE, SITE_DIR } = process.env;
const build = { testMatch: "build.setup.ts", timeout: 900_000 };
const atRoot = { dependencies: ["build"], use: { baseURL: ROOT_SITE } };

// A tag in a test's title chooses its projects. See docs/testing.md.
export default defineConfig({
  testDir: "tests/e2e",
  globalSetup: "./tests/e2e/support/serve.ts",
  fullyParallel: true,
  forbidOnly: Boolean(CI),
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: { executablePath: findBrowser(), args: ["--disable-background-networking"] },
  },
  projects: [
    { name: "build", ...build, metadata: { site: "root" } },
    { name: "quick", ...atRoot, grep: /@quick/ },
    { name: "full", ...atRoot, grepInvert: /@quick/ },
    ...(SITE_DIR
      ? []
      : [
          // Two builds at once would share Astro's working files.
          {
            name: "build-sub-path",
            ...build,
            metadata: { site: "sub-path" },
            dependencies: ["build"],
          },
          {
            name: "sub-path",
            grep: /@sub-path/,
            dependencies: ["build-sub-path"],
            use: { baseURL: SUB_PATH_SITE },
          },
        ]),
  ],
});
