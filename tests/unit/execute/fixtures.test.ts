import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readChapter } from "../../../src/chapter/read.ts";
import { formatProblem } from "../../../src/report/problems.ts";
import { uncheckedNotes } from "../../../src/report/summary.ts";
import { checkChapters } from "../../../src/execute/check.ts";
import { describeDiagnostic } from "../../../src/execute/judge/verdict.ts";
import { project, repository } from "../../support/project.ts";

// Adding a chapter to this folder adds a test. Its snapshot is the .txt file beside it.
const folder = path.join(repository, "tests/fixtures/chapters");
const names = readdirSync(folder).filter((name) => /\.mdx?$/.test(name));
const files = Object.fromEntries(
  names.map((name) => [name, readFileSync(path.join(folder, name))]),
);

function describeExample({ example, status, outcome }) {
  const { output = "", diagnostics = [], ending, needsCompiler } = outcome ?? {};
  return [
    `${example.options.name ?? `line ${example.line}`}: ${status}${needsCompiler ? ", compiled" : ""}`,
    ...diagnostics.map((each) => `  ${describeDiagnostic(each)}`),
    ...(output ? [`  printed ${output.length > 500 ? "a lot" : JSON.stringify(output)}`] : []),
    ...(ending?.kind === "threw" ? [`  threw ${ending.text}`] : []),
  ].join("\n");
}

test.each(names)("gives the expected verdicts and messages for %s", async (name) => {
  const { root, at } = project(files);
  const chapter = await readChapter(at(name), name.startsWith("book-"));
  const results = await checkChapters([chapter], { cwd: root, cache: false });
  const [{ examples, problems }] = results;
  expect(readdirSync(root).sort()).toEqual([...names, "package.json"].sort());
  const report = [
    [...examples.map(describeExample), ...uncheckedNotes(results, root)].join("\n"),
    ...problems.map((problem) => formatProblem(problem, root)),
  ];
  await expect(`${report.join("\n\n").trim()}\n`).toMatchFileSnapshot(
    path.join(folder, `${name}.txt`),
  );
});
