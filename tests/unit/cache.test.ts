import fs from "node:fs";
import { expect, test } from "vitest";
import { fence, project } from "./project.ts";

const store = "node_modules/.cache/which-outputs";
const base = (value) => fence("name=base", `export const value = ${value};`);
const user = fence("", `import { value } from "./base.ts";\nconsole.log(value);`);
const loner = (options = "") => fence(options, `console.log("alone");`);
const seen = async (book) =>
  (await book.check(".")).examples.map(({ output, cached }) => [output.trim(), cached]);

test("reruns only an edited block and its importers", async () => {
  const book = project({ "doc.md": base(1) + user + loner() });
  expect((await seen(book)).map(([, cached]) => cached)).toEqual([false, false, false]);

  book.write("doc.md", `New prose.\n\n${base(1)}${user}${loner()}`);
  expect((await seen(book)).map(([, cached]) => cached)).toEqual([true, true, true]);

  book.write("doc.md", base(2) + user + loner());
  expect(await seen(book)).toEqual([
    ["", false],
    ["2", false],
    ["alone", true],
  ]);

  book.write("doc.md", base(2) + user + loner("timeout=20"));
  expect((await seen(book)).map(([, cached]) => cached)).toEqual([true, true, false]);
});

test.each([
  ["a file", `"./a.ts"`, "a.ts", "export const value = 2;"],
  ["a file behind a file", `"./a.ts"`, "b.js", "export const value = 2;"],
  ["a package", `"p"`, "node_modules/p/one.js", "exports.value = 2;"],
  ["a package's manifest", `"p"`, "node_modules/p/package.json", '{"main":"two.js"}'],
  ["another chapter", `"../other/base.ts"`, "other.md", base(2)],
])("reruns an importer when only %s changes", async (_, specifier, file, contents) => {
  const book = project({
    "doc.md": fence("", `import { value } from ${specifier};\nconsole.log(value);`),
    "other.md": base(1),
    "a.ts": `export { value } from "./b.js";`,
    "b.js": "export const value = 1;",
    "node_modules/p/package.json": '{"main":"one.js"}',
    "node_modules/p/one.js": "exports.value = 1;",
    "node_modules/p/two.js": "exports.value = 2;",
  });
  await seen(book);
  expect((await seen(book))[0]).toEqual(["1", true]);
  book.write(file, contents);
  expect((await seen(book))[0]).toEqual(["2", false]);
});

test("checks again when only an imported type changes", async () => {
  const book = project({
    "doc.md": fence("", `import type { Id } from "./id.ts";\nconst id: Id = 1;`),
    "id.ts": "export type Id = number;",
  });
  expect((await book.check(".")).ok).toBe(true);
  book.write("id.ts", "export type Id = string;");
  expect((await book.check(".")).problems[0].message).toContain("TS2322");
});

test("never serves a stale result to a block that reads files", async () => {
  const code = `import fs from "node:fs";\nconsole.log(fs.readFileSync("data.txt", "utf8"));`;
  const book = project({ "doc.md": fence("", code), "data.txt": "old" });
  await seen(book);
  book.write("data.txt", "new");
  expect(await seen(book)).toEqual([["new", false]]);
});

test("notices a package that has been installed since", async () => {
  const code = `console.log(await import("p").then(() => "found", () => "missing"));`;
  const book = project({ "doc.md": fence("", code, "js") });
  expect(await seen(book)).toEqual([["missing", false]]);
  book.write("node_modules/p/index.js", "");
  expect(await seen(book)).toEqual([["found", false]]);
});

test("runs a failing block every time", async () => {
  const book = project({ "doc.md": fence("", "throw new Error();") });
  const first = await book.check(".");
  expect(first.examples).toMatchObject([{ status: "failed", cached: false }]);
  expect(await book.check(".")).toEqual(first);
});

test.each([
  ["cut short", (text) => text.slice(0, -9)],
  ["altered", (text) => text.replaceAll("alone", "wrong")],
  ["emptied", () => ""],
])("ignores an entry that was %s", async (_, spoil) => {
  const book = project({ "doc.md": loner() });
  await seen(book);
  const entries = fs.globSync(`${store}/*/*`, { cwd: book.root }).map(book.at);
  expect(entries).toHaveLength(2);
  for (const file of entries)
    fs.writeFileSync(file, spoil(fs.readFileSync(file, "latin1")), "latin1");
  expect(await seen(book)).toEqual([["alone", false]]);
  expect(await seen(book)).toEqual([["alone", true]]);
});

test("works when the cache cannot be written", async () => {
  const book = project({ "doc.md": loner(), [store]: "a file in the folder's place" });
  expect(await seen(book)).toEqual([["alone", false]]);
});

test("neither reads nor writes with --no-cache", async () => {
  const book = project({ "doc.md": loner() });
  await book.check(".", "--no-cache");
  expect(await seen(book)).toEqual([["alone", false]]);
  expect((await book.check(".", "--no-cache")).examples[0].cached).toBe(false);
});

test("gives two runs at once the same results", async () => {
  const book = project({ "doc.md": base(1) + user + loner() });
  const outputs = async () => (await seen(book)).map(([output]) => output);
  const runs = [...(await Promise.all([outputs(), outputs()])), await outputs()];
  expect(runs).toEqual(Array(3).fill(["", "1", "alone"]));
});
