import { readFileSync } from "node:fs";
import path from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { repository } from "../../support/project.ts";
import { anyProgram } from "./programs.ts";
import { run } from "./realm.ts";

const tricky = readFileSync(path.join(repository, "tests/fixtures/tricky-programs.js"), "utf8")
  .split(/^\/\/ ---- /m)
  .slice(1)
  .map((text) => [text.slice(0, text.indexOf("\n")), text.slice(text.indexOf("\n") + 1)]);

async function expectUnchanged(code, maxSteps) {
  const [plain, recorded] = [await run(code), await run(code, { maxSteps })];
  expect(recorded.output).toBe(plain.output);
  expect(recorded.trace.reason).toBeUndefined();
  return recorded.trace;
}

test.each(tricky)(
  "recording changes nothing about %s, even if it is cut short",
  async (_, code) => {
    expect((await expectUnchanged(code, 5000)).isCut).toBe(false);
    for (const maxSteps of [1, 3, 12]) await expectUnchanged(code, maxSteps);
  },
);

test("recording changes nothing that a generated program prints, and its timeline joins up", async () => {
  const holds = fc.asyncProperty(anyProgram, fc.constantFrom(15, 400), async (code, maxSteps) => {
    const { steps, crossings } = await expectUnchanged(code, maxSteps);
    let lane = 0;
    for (const [index, step] of steps.entries()) {
      for (const { from, to } of crossings.filter((each) => each.step === index)) {
        expect(from).toBe(lane);
        lane = to;
      }
      if (step.event !== "end") expect(step.lane).toBe(lane);
      const ids = step.boxes.map(({ id }) => id);
      const targets = step.boxes.flatMap(({ slots, keeps }) => [
        keeps,
        ...slots.map((each) => each.value),
      ]);
      expect(targets.filter((id) => typeof id === "number" && !ids.includes(id))).toEqual([]);
    }
  });
  await fc.assert(holds, { seed: 12, numRuns: 150 });
});
