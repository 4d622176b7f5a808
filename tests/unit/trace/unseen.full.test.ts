import * as fc from "fast-check";
import { test } from "vitest";
import { generatedProgramsHold } from "./unchanged.ts";

test("many more generated programs print the same when recorded, and are explained truly", async () => {
  await fc.assert(generatedProgramsHold, { seed: 13, numRuns: 50, endOnFailure: true });
});
