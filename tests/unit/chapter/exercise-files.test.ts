import path from "node:path";
import { expect, test } from "vitest";
import { withExercises } from "../../../src/chapter/tags/exercise-files.ts";
import { findChapters } from "../../../src/chapter/find.ts";
import { readChapter } from "../../../src/chapter/read.ts";
import { Cache } from "../../../src/execute/cache/cache.ts";
import { checkChapters } from "../../../src/execute/check.ts";
import { chapter, fence, project } from "../../support/project.ts";

const tag = '<Exercise name="twice" title="Twice" level="warm-up" />\n';
const body = (solution = "n * factor") =>
  [
    "Double it.\n",
    fence("starter", "export const twice = (n: number): number => n;"),
    fence(
      "checks",
      'import { check, expect } from "which-outputs/check";\nimport { twice } from "./twice.ts";\ncheck("doubles", () => expect(() => twice(2)).toEqual(4));',
    ),
    "<Hint>\n\nMultiply.\n\n</Hint>\n\n<Solution>\n",
    fence(
      "solution",
      `import { factor } from "./factor.ts";\nexport const twice = (n: number): number => ${solution};`,
    ),
    "</Solution>\n",
  ].join("\n");
const own = "content/one/twice.exercise.mdx";
const files = {
  "content/one.mdx": chapter("One", fence("name=factor", "export const factor = 2;"), tag),
  [own]: body(),
};

async function problemsOf(book) {
  const read = await new Cache(book.root).readChapter(
    path.join(book.root, "content/one.mdx"),
    true,
  );
  const [{ problems }] = await checkChapters([read], { cwd: book.root });
  return problems.map(
    ({ source, line, message }) => `${path.relative(book.root, source.file)}:${line}: ${message}`,
  );
}

test("an exercise's file imports its chapter's blocks, is no chapter, and is read again when edited", async () => {
  const book = project(files);
  expect(findChapters(path.join(book.root, "content")).map((file) => path.basename(file))).toEqual([
    "one.mdx",
  ]);
  expect(await problemsOf(book)).toEqual([]);
  book.write(own, body("n * factr"));
  expect(await problemsOf(book)).toContainEqual(
    expect.stringMatching(/^content\/one\/twice.exercise.mdx:25: .*factr/),
  );
});

test.each([
  [{ [own]: `${body()}\n<Open>\n` }, `${own}:31: This is not valid MDX`],
  [{ [own]: `---\ntitle: Twice\n---\n\n${body()}` }, `${own}:1: An exercise's file holds only`],
  [{ [own]: `${tag}\n${body()}` }, `${own}:1: An exercise's file holds only`],
  [{ [own]: `import A from "./a.astro";\n\n${body()}` }, "Move its imports and exports to one.mdx"],
  [
    { "content/one.mdx": chapter("One", tag.replace(" />", `>\n\n${body()}\n</Exercise>`)) },
    `${own}:1: No exercise uses this file. "twice" is also written out in one.mdx`,
  ],
  [
    {
      "content/one.mdx": chapter(
        "One",
        tag.replace('"twice"', '"a"').replace(" />", "></Exercise>"),
      ),
    },
    "one.mdx:5: This exercise needs a fence that opens with ```ts starter",
  ],
  [
    { [own]: `${fence("name=uses", "console.log(factor);")}\n${body()}` },
    '"factor" is declared in the block on line 5 of one.mdx',
  ],
  [{ [own]: "Only a task.\n" }, `${own}:1: This exercise needs a fence`],
  [{ [own]: `${fence("name=factor", "")}\n${body()}` }, "is already used on line 5 of one.mdx"],
  [
    { "content/one/spare.exercise.mdx": body() },
    "spare.exercise.mdx:1: No exercise uses this file",
  ],
  [
    { "content/one.mdx": chapter("One", tag.replace('"twice"', '"twise"')) },
    `one.mdx:5: This exercise's file, one/twise.exercise.mdx, does not exist. Did you mean "twice"?`,
  ],
])("a problem names its own file and line (%#)", async (changed, expected) => {
  expect((await problemsOf(project({ ...files, ...changed }))).join("\n")).toContain(expected);
});

test("a page is made from the chapter with the file inside its tag", async () => {
  const book = project({ ...files, "content/one.mdx": chapter("One", `> ${tag}`) });
  const text = withExercises(await readChapter(path.join(book.root, "content/one.mdx"), true));
  expect(text).toContain('> <Exercise name="twice">\n> \n> Double it.');
  expect(text).toContain("> </Exercise>");
});

test("an exercise's file imports real files from where its chapter is", async () => {
  const book = project({
    ...files,
    "content/two.ts": "export const two: number = 2;",
    [own]: body("n * two * factor / 2").replace(
      "import { factor }",
      'import { two } from "./two";\n$&',
    ),
  });
  expect(await problemsOf(book)).toEqual([]);
});

test.each([
  ["a page of a book", true, chapter("Own page", fence("name=a", "console.log(1);"))],
  ["a site's own lesson", false, `Try this.\n\n${fence("", "console.log(1);")}`],
  ["a whole exercise", false, tag.replace(" />", `>\n\n${body()}\n</Exercise>`)],
])("%s that only shares the file name is still read by itself", async (_, inBook, text) => {
  const book = project({ "content/one.mdx": chapter("One", inBook ? "" : tag), [own]: text });
  expect(findChapters(book.at("content"), inBook)).toContain(book.at(own));
  const read = await readChapter(book.at("content/one.mdx"), inBook);
  expect(read).toMatchObject({ problems: [], exercises: [], included: [] });
});

test("outside a book, a tag is filled from a file that has an exercise's fences", async () => {
  const book = project(files);
  expect(findChapters(book.at("content"), false)).toEqual([book.at("content/one.mdx")]);
  const read = await readChapter(book.at("content/one.mdx"), false);
  expect(read).toMatchObject({ problems: [], exercises: [{ name: "twice" }] });
});
