import { stripTypeScriptTypes } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { parsePerson } from "../../../examples/records/parse-person.ts";
import { readChapter } from "../../../src/chapter/read.ts";
import { repository } from "../../support/project.ts";

async function solutionOf(slug, name) {
  const { exercises } = await readChapter(path.join(repository, "content", `${slug}.mdx`), true);
  const { code } = exercises.find((exercise) => exercise.name === name).solution;
  return import(`data:text/javascript,${encodeURIComponent(stripTypeScriptTypes(code))}`);
}

test("parsePerson refuses whatever is not a form, and does not throw", () => {
  const values = [null, undefined, 0, "Ada", [], ["Ada", "36"], Symbol(), Object.create(null)];
  expect(values.filter((value) => parsePerson(value).ok)).toEqual([]);
});

test("parsePerson accepts only one to three digits as an age", () => {
  const ages = ["0", "36", "", " ", "-5", "1e2", "3.5", "36\n", "1000", 36, null];
  expect(ages.filter((age) => parsePerson({ name: "Ada", age }).ok)).toEqual(["0", "36"]);
});

test("deepFreeze follows symbol keys and hidden fields", async () => {
  const { deepFreeze } = await solutionOf("records", "deep-freeze");
  const [bySymbol, hidden] = [{}, {}];
  deepFreeze(Object.defineProperty({ [Symbol()]: bySymbol }, "hidden", { value: hidden }));
  expect([bySymbol, hidden].map(Object.isFrozen)).toEqual([true, true]);
});
