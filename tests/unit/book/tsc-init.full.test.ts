import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readBook } from "../../../src/cli/book.ts";
import { project, repository, start } from "../../support/project.ts";

const tsc = path.join(repository, "node_modules/typescript-native/bin/tsc");
// The preface names these, and says why each differs.
const differences = ["--types", "node", "--rewriteRelativeImportExtensions"];

test("examples, starters and solutions have no further errors under tsc --init", async () => {
  const files = {};
  const meant = [];
  for (const { slug, examples, exercises } of await readBook(path.join(repository, "content"))) {
    for (const { options, language, code } of examples) {
      // The package's own library is for exercises, and is not to be copied.
      if (options.skip || language !== "ts" || code.includes("which-outputs/check")) continue;
      files[`${slug}/${options.name}.ts`] = code;
      meant.push(...(options.errors ?? []).map((each) => `${slug}/${options.name}.ts TS${each}`));
    }
    for (const { name, starter, solution } of exercises) {
      files[`${slug}/${name}.starter.ts`] = starter.code;
      files[`${slug}/${name}.solution.ts`] = solution.code;
    }
  }
  const { root } = project(files, undefined, path.join(repository, ".astro", "test-sites"));
  const run = (...args) => start(process.execPath, [tsc, ...args], { cwd: root }).done;
  await run("--init");
  const { stdout } = await run(...differences, "--noEmit", "--pretty", "false");

  const reports = stdout.split("\n").filter((line) => /error TS/.test(line));
  const keyOf = (line) => line.replace(/\(\d+,\d+\): error (TS\d+).*/, " $1");
  expect(reports.filter((line) => !meant.includes(keyOf(line)))).toEqual([]);
  // The errors that the book makes on purpose show that the compiler did look.
  expect(new Set(reports.map(keyOf))).toEqual(new Set(meant));
});

test("a compiled decorator runs at the target that the preface gives, and not at the default", async () => {
  const example = path.join(repository, "examples/closures-over-classes/method-decorator.ts");
  const files = { "example.ts": fs.readFileSync(example, "utf8") };
  const { root } = project(files, undefined, path.join(repository, ".astro", "test-sites"));
  const node = (...args) => start(process.execPath, args, { cwd: root }).done;
  await node(tsc, "--init");
  await node(tsc, ...differences);
  expect((await node("example.js")).stderr).toContain("SyntaxError");
  await node(tsc, ...differences, "--target", "es2025");
  expect(await node("example.js")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\w/),
  });
});
