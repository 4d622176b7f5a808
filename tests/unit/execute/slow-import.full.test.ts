import { expect, test } from "vitest";
import { fence, project } from "../../support/project.ts";

test("does not call a slow import an endless loop", async () => {
  const { problems } = await project({
    "node_modules/slow/index.js": "for (const end = Date.now() + 60_000; Date.now() < end; );",
    "node_modules/slow/package.json": "{}",
    "node_modules/quick/package.json": "{}",
    "node_modules/quick/index.js": "",
    "doc.md":
      fence("timeout=1", `import "slow";`) +
      fence("timeout=4", `await import("slow");`) +
      fence("timeout=6", `import "quick";\nwhile (true);`),
  }).check("doc.md");
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining("still loading its imports"),
    expect.stringMatching(/loading (what it|its) imports/),
    expect.stringContaining("endless loop"),
  ]);
});
