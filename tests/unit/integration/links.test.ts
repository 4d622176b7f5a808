import { expect, test } from "vitest";
import { withExercises } from "../../../src/chapter/tags/exercise-files.ts";
import { parserFor } from "../../../src/chapter/markdown/parse.ts";
import { readChapter } from "../../../src/chapter/read.ts";
import { Links } from "../../../src/integration/astro/links.ts";
import { chapter, exerciseBody, project } from "../../support/project.ts";

test("a dead link is reported wherever it is written, an exercise's file included", async () => {
  const book = project({
    "content/one.mdx": chapter(
      "One",
      "Not a link: ../gone/ nor (../gone/).\n\n[a](../gone/)\n\n",
      '<Exercise name="two" title="Two" level="warm-up" />\n',
    ),
    "content/one/two.exercise.mdx": exerciseBody(
      '[b](./one.mdx#here)\n[c](../gone/)\n<a href="#there">d</a>\n\n[e]: /lost/',
    ),
    "dist/one/index.html": '<p id="here">',
  });
  const read = await readChapter(book.at("content/one.mdx"), true);
  const links = new Links(book.at("content"), "/");
  links.resolve((await parserFor(true))(withExercises(read), true), read);
  const dead = links
    .deadIn(book.at("dist"))
    .map(({ source, line, column }) => [source.file, line, column]);
  const own = book.at("content/one/two.exercise.mdx");
  expect(dead).toEqual([
    [book.at("content/one.mdx"), 7, 5],
    [own, 2, 5],
    [own, 3, 10],
    [own, 5, 6],
  ]);
});
