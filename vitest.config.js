import { defineConfig } from "vitest/config";

const full = "tests/unit/**/*.full.test.ts";

export default defineConfig({
  test: {
    // Many tests start a compiler and sandboxes, which use every core. These limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    // In a workflow, the command would add annotations to the output that tests compare.
    env: { GITHUB_ACTIONS: "" },
    silent: "passed-only",
    projects: [
      {
        extends: true,
        test: { name: "quick", include: ["tests/unit/**/*.test.ts"], exclude: [full] },
      },
      { extends: true, test: { name: "full", include: [full] } },
    ],
  },
});
