import fs from "node:fs";
import { expect, test } from "vitest";
import { evictOverLimit } from "../../../src/execute/cache/eviction.ts";
import { Store } from "../../../src/execute/cache/store.ts";
import { fence, project } from "../../support/project.ts";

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

const aliasing = (file) => JSON.stringify({ compilerOptions: { paths: { alias: [`./${file}`] } } });

test.each([
  ["a file", `"./a.ts"`, "a.ts", "export const value = 2;"],
  ["a file behind a file", `"./a.ts"`, "b.js", "export const value = 2;"],
  ["a package", `"p"`, "node_modules/p/one.js", "exports.value = 2;"],
  ["a package's manifest", `"p"`, "node_modules/p/package.json", '{"main":"two.js"}'],
  ["an alias", `"alias"`, "tsconfig.json", aliasing("two.js")],
  ["another chapter", `"../other/base.ts"`, "other.md", base(2)],
])("reruns an importer when only %s changes", async (_, specifier, file, contents) => {
  const book = project({
    "doc.md": fence("", `import { value } from ${specifier};\nconsole.log(value);`),
    "other.md": base(1),
    "tsconfig.json": aliasing("b.js"),
    "two.js": "export const value = 2;",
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

test("keeps the whole folder within its bound, and spares what was read lately", () => {
  const { root, at } = project();
  const [old, fresh] = [new Store(root, "old"), new Store(root, "fresh")];
  const entries = () => fs.globSync(`${store}/*/*`, { cwd: root }).map(at);
  for (let key = 0; key < 20; key++) old.write(key, key);
  for (const file of entries()) fs.utimesSync(file, 1, 1);
  old.read(7);
  fresh.write("new", "new");

  evictOverLimit(at(store), 0, 21 * 4096);
  expect(entries()).toHaveLength(21);
  evictOverLimit(at(store), 0, 8 * 4096);
  expect(entries()).toHaveLength(6);
  expect([old.read(7), fresh.read("new")]).toEqual([7, "new"]);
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
  const read = `console.log(fs.readFileSync(".env", "utf8"));`;
  const book = project({
    "doc.md":
      fence("", `import fs from "node:fs";\n${read}`) +
      fence("", `import "./reader.js";`) +
      fence("", `process.loadEnvFile();\nconsole.log("A=" + process.env.A);`),
    "reader.js": `const fs = process.getBuiltinModule("fs");\n${read}`,
    ".env": "A=old",
  });
  await seen(book);
  book.write(".env", "A=new");
  expect(await seen(book)).toEqual(Array(3).fill(["A=new", false]));
});

test("runs a failing block every time", async () => {
  const book = project({ "doc.md": fence("", "throw new Error();") });
  const first = await book.check(".");
  expect(first.examples).toMatchObject([{ status: "failed", cached: false }]);
  expect(await book.check(".")).toEqual(first);
});
