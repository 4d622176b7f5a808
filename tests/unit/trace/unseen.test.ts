import { readFileSync } from "node:fs";
import path from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { repository } from "../../support/project.ts";
import { expectUnchanged, generatedProgramsHold } from "./unchanged.ts";

const programsIn = (file, sourceType) =>
  readFileSync(path.join(repository, "tests/fixtures", file), "utf8")
    .split(/^\/\/ ---- /m)
    .slice(1)
    .map((text) => [
      text.slice(0, text.indexOf("\n")),
      text.slice(text.indexOf("\n") + 1),
      sourceType,
    ]);

test.each([
  ...programsIn("tricky-programs.js", "module"),
  ...programsIn("tricky-scripts.js", "script"),
])("recording changes nothing about %s, even if it is cut short", async (_, code, sourceType) => {
  const { trace, output } = await expectUnchanged(code, 5000, sourceType);
  expect([trace.isCut, /SyntaxError|uncaught Unexpected/.test(output)]).toEqual([false, false]);
  for (const maxSteps of [1, 3, 12]) await expectUnchanged(code, maxSteps, sourceType);
});

test("generated programs print the same when recorded, and what is said of them is true", async () => {
  await fc.assert(generatedProgramsHold, { seed: 12, numRuns: 12 });
});
