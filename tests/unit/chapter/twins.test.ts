import path from "node:path";
import { expect, test } from "vitest";
import { findChapters } from "../../../src/chapter/find.ts";
import { Cache } from "../../../src/execute/cache/cache.ts";
import { checkChapters } from "../../../src/execute/check.ts";
import { chapter, fence, project } from "../../support/project.ts";

const twin = (code, options = "", after = "Because.\n") =>
  `# The idea\n\n${fence(options, code)}${after}`;

async function check(book) {
  const read = await new Cache(book.root).readChapter(book.at("content/one.mdx"), true);
  return (await checkChapters([read], { cwd: book.root }))[0];
}

test("a twin is run apart from its chapter's examples, and again when it is edited", async () => {
  const importing = (factor) => twin(`import { n } from "./two.ts";\nconsole.log(n * ${factor});`);
  const book = project({
    "content/one.mdx": chapter("One", fence("name=two", "export const n = 2;")),
    "content/one/two.twin.mdx": importing(3),
  });
  expect(findChapters(book.at("content"))).toEqual([book.at("content/one.mdx")]);
  expect(await check(book)).toMatchObject({
    problems: [],
    examples: { length: 1 },
    twins: [{ twin: { name: "two", idea: "The idea" }, outcome: { output: "6\n" } }],
  });
  book.write("content/one/two.twin.mdx", importing(4));
  expect((await check(book)).twins[0].outcome.output).toBe("8\n");
});

test("a problem in a twin names its file, its line and the cure", async () => {
  const prints = "console.log(1);";
  const cases = {
    empty: ["", "1: The heading is missing"],
    fenceless: ["# Idea\n\nWords.\n", "3: The fence is missing"],
    unexplained: [twin(prints, "", ""), "3: The explanation is missing"],
    optioned: [twin(prints, "throws"), "3: A twin's fence takes no options"],
    linked: [twin(prints, "", "See [this](#x).\n"), "7: A twin's explanation holds only text"],
    mistyped: [twin('const n: number = "1";'), "4: TS2322"],
    throwing: [twin('throw new Error("no");'), "4: The twin threw Error: no"],
    silent: [twin("void 0;"), "3: The twin prints 0 characters"],
    wordy: [twin('console.log("a".repeat(61));'), "3: The twin prints 61 characters"],
  };
  const names = Object.keys(cases);
  const book = project({
    "content/one.mdx": chapter("One", ...names.map((name) => fence(`name=${name}`, ""))),
    "content/one/silint.twin.mdx": twin(prints),
  });
  for (const name of names) book.write(`content/one/${name}.twin.mdx`, cases[name][0]);

  const reported = (await check(book)).problems.map(
    ({ source, line, message }) => `${path.basename(source.file, ".twin.mdx")}:${line}: ${message}`,
  );
  expect(reported).toHaveLength(names.length + 1);
  expect(reported.join("\n")).toContain('has no "silint". Did you mean "silent"?');
  for (const name of names) expect(reported.join("\n")).toContain(`${name}:${cases[name][1]}`);
});
