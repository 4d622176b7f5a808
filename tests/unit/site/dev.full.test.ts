import { rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { chapter, exerciseBody, fence, servedAt } from "../../support/project.ts";
import { site } from "../../support/site.ts";

const source = (code) => chapter("Source", fence("name=word", code));
const word = (text) => source(`export const word = "${text}";`);
const says = fence(
  "name=says trace",
  'import { word } from "../source/word.ts";\nconsole.log(`said ${word}`);',
);
const polling = { timeout: 30_000, interval: 200 };

test("follows edits, keeps examples/ and recordings current, and survives problems", async () => {
  const book = site({
    "source.mdx": word("one"),
    "user.md": chapter(
      "User",
      says,
      fence("name=dice varies", "console.log(`dice ${Math.random()}`);"),
    ),
    "echo.mdx": chapter("Echo", says),
    "lesson.mdx": chapter("Lesson", '<Exercise name="two" title="Two" level="warm-up" />\n'),
    "lesson/two.exercise.mdx": exerciseBody("First task."),
    "broken.mdx": "---\ntitle: a: b\n---\n",
  });
  const options = ["--port", "0", "--host", "127.0.0.1", "--base", "/a/b"];
  const server = book.node("scripts/astro.js", "dev", ...options);
  onTestFinished(async () => {
    server.child.kill();
    await server.done;
  });
  const address = () => servedAt(server);
  await expect.poll(address, polling).toBeTruthy();
  const page = (id) => async () => (await fetch(`${address()}/a/b/${id}/`)).text();
  async function recordedOutput() {
    const [, file] = /data-recording="(\/a\/b\/.*?)"/.exec(await page("echo")());
    return (await (await fetch(address() + file)).json()).recording.output;
  }

  await expect.poll(page("broken"), polling).toContain("content/broken.mdx:2:8");
  book.write("content/broken.mdx", chapter("Mended", "All well.\n"));
  await expect.poll(page("broken"), polling).toContain("All well.");
  await expect.poll(page("user"), polling).toContain("Mended");
  await expect.poll(page("echo"), polling).toContain("said one");
  await expect.poll(recordedOutput, polling).toBe("said one\n");
  const [roll] = /dice 0\.\d+/.exec(await page("user")());

  book.write("content/source.mdx", word("two"));
  await expect.poll(page("user"), polling).toContain("said two");
  await expect.poll(page("echo"), polling).toContain("said two");
  await expect.poll(recordedOutput, polling).toBe("said two\n");
  await expect.poll(() => book.read("examples/user/says.ts"), polling).toContain("// said two");
  expect(await page("user")(), "an untouched example is not run again").toContain(roll);

  book.write("content/source.mdx", chapter("Source", "<Unclosed>\n"));
  await expect.poll(page("source"), polling).toContain("This is not valid MDX");
  await expect.poll(() => server.printed.stderr, polling).toContain("content/source.mdx:5:1");
  expect(book.read("examples/user/says.ts")).toContain("// said two");

  book.write("content/source.mdx", word("three"));
  await expect.poll(page("user"), polling).toContain("said three");
  book.write("content/added.mdx", chapter("Added later"));
  await expect.poll(page("user"), polling).toContain("Added later");

  const exercise = "content/lesson/two.exercise.mdx";
  await expect.poll(page("lesson"), polling).toContain("First task.");
  book.write(exercise, exerciseBody("Second task."));
  await expect.poll(page("lesson"), polling).toContain("Second task.");
  rmSync(book.at(exercise));
  await expect.poll(page("lesson"), polling).toContain("two.exercise.mdx, does not exist");
  book.write(exercise, exerciseBody("Third task."));
  await expect.poll(page("lesson"), polling).toContain("Third task.");

  // Many editors empty a file before they write it, and the two steps may be any time apart.
  for (const milliseconds of [10, 25, 40]) {
    book.write("content/source.mdx", "");
    await pause(milliseconds);
    book.write("content/source.mdx", word(`after ${milliseconds}`));
    await expect.poll(page("user"), polling).toContain(`said after ${milliseconds}`);
    await expect.poll(page("echo"), polling).toContain(`said after ${milliseconds}`);
  }
});
