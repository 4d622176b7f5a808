import fs from "node:fs";
import { expect, test } from "vitest";
import { chapter, fence, filesIn, project, start } from "../../support/project.ts";

const print = (name, text) => fence(`name=${name}`, `console.log(${JSON.stringify(text)});`);
async function extracted(...fences) {
  const book = project({ "content/one.md": chapter("One", ...fences) });
  expect((await book.run("extract")).status).toBe(0);
  const rewrite = (...parts) => book.write("content/one.md", chapter("One", ...parts));
  return { ...book, rewrite, files: () => filesIn(book.at("examples")) };
}

test("writes each example with its header and its output", async () => {
  const book = await extracted(
    print("plain", "one\n\nthree"),
    fence("name=silent", "export {};"),
    fence("name=dice varies", "console.log(Math.random());"),
    fence("name=lowered", "enum Size { Small }\nconsole.log(Size.Small);"),
    fence("name=script", "console.log(1);", "js"),
    fence('name=shown skip="not run"', ""),
  );
  expect(book.files()).toMatchSnapshot();
});

test("keeps output from becoming code", async () => {
  const code = String.raw`console.log("a\rthrow 1\u2028throw 2 */ \x1b[31mred");`;
  const book = await extracted(fence("name=tricky", code));
  const run = await start(process.execPath, ["examples/one/tricky.ts"], { cwd: book.root }).done;
  expect(run.status).toBe(0);
  expect(book.files()["one/tricky.ts"]).toContain("// a\n// throw 1\n// throw 2 */ red\n");
});

test("fails --check for a stale, missing or orphaned file, but not for edited prose", async () => {
  const book = await extracted(print("a", "1"), print("b", "2"));
  const before = book.files();
  book.rewrite("Prose.\n\n", print("a", "1"), print("b", "2"));
  expect((await book.run("extract", "--check")).status).toBe(0);

  book.rewrite(print("a", "changed"), print("c", "3"));
  expect(await book.run("extract", "--check")).toMatchSnapshot();
  expect(book.files()).toEqual(before);
});

test("removes only files that it wrote", async () => {
  const book = await extracted(print("a", "1"), print("b", "2"));
  book.write("examples/one/my-copy.ts", book.read("examples/one/b.ts"));
  book.write("examples/notes.txt", "mine");
  book.rewrite(print("a", "1"));
  await book.run("extract");
  expect(Object.keys(book.files())).toEqual(["notes.txt", "one/a.ts", "one/my-copy.ts"]);
});

test("changes nothing when an example fails", async () => {
  const book = await extracted(print("a", "1"));
  const before = book.files();
  book.rewrite(print("a", "changed"), fence("name=b", "throw 1;"));
  expect((await book.run("extract")).status).toBe(1);
  expect(book.files()).toEqual(before);
});

test("takes back its changes when a write fails", async () => {
  const book = await extracted(print("a", "1"), print("old", "2"));
  const before = book.files();
  fs.mkdirSync(book.at("examples/one/blocked.ts"));
  book.rewrite(print("a", "changed"), print("new", "3"), print("blocked", "4"));
  const { status, stderr } = await book.run("extract");
  expect([status, stderr]).toEqual([1, expect.stringContaining("blocked.ts")]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(book.files()).toEqual(before);
});
