import { globSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { answersIn, tryAnswers } from "../../exercises/try-answers.ts";
import { repository } from "../../support/project.ts";

test("each of the learners' likely answers gets its own cause", { timeout: 300_000 }, async () => {
  const files = globSync(path.join(repository, "tests/fixtures/first-answers/*.md"));
  const results = await tryAnswers(files.flatMap(answersIn));
  expect(results.length).toBeGreaterThan(300);
  expect(results.filter(({ got, wanted }) => got !== wanted)).toEqual([]);
});
