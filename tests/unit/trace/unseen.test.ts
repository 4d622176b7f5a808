import * as fc from "fast-check";
import { expect, test } from "vitest";
import { trickyPrograms } from "./programs.ts";
import { expectUnchanged, generatedProgramsHold } from "./unchanged.ts";

test.each(trickyPrograms)(
  "recording changes nothing about %s, even if it is cut short",
  async (_, code, sourceType) => {
    const { trace, output } = await expectUnchanged(code, 5000, sourceType);
    expect([trace.isCut, /SyntaxError|uncaught Unexpected/.test(output)]).toEqual([false, false]);
    for (const maxSteps of [1, 3, 12]) await expectUnchanged(code, maxSteps, sourceType);
  },
);

test("generated programs print the same when recorded, and what is said of them is true", async () => {
  await fc.assert(generatedProgramsHold, { seed: 12, numRuns: 12 });
});
