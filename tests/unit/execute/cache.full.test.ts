// The rarer ways in which a cache goes stale or is damaged.
import fs from "node:fs";
import { expect, test } from "vitest";
import { fence, project } from "../../support/project.ts";

const store = "node_modules/.cache/which-outputs";
const base = (value) => fence("name=base", `export const value = ${value};`);
const user = fence("", `import { value } from "./base.ts";\nconsole.log(value);`);
const loner = (options = "") => fence(options, `console.log("alone");`);
const seen = async (book) =>
  (await book.check(".")).examples.map(({ output, cached }) => [output.trim(), cached]);

test("runs again whatever an import would now find elsewhere, and nothing else", async () => {
  const value = (n) => `export const value = ${n};`;
  const pack = (folder, code) => ({
    [`${folder}/package.json`]: '{"type":"module","main":"index.js"}',
    [`${folder}/index.js`]: code,
  });
  const exporting = (file) => `{"type":"module","exports":"./${file}"}`;
  const aliasing = (file) => `{"compilerOptions":{"paths":{"alias":["./${file}"]}}}`;
  const specifiers = [
    ...["updated", "nested", "outer", "mapped", "turned", "required", "alias"],
    ...["../current/a.js", "../shadowed", "../built.js", "../late.js", "steady"],
  ];
  const book = project({
    "docs/doc.md": specifiers
      .map((each) => fence("", `import { value } from "${each}";\nconsole.log(value);`))
      .join(""),
    ...pack("node_modules/.pnpm/updated@1/node_modules/updated", value(1)),
    ...pack("node_modules/.pnpm/updated@2/node_modules/updated", value(2)),
    ...pack("node_modules/nested", value(1)),
    ...pack("node_modules/outer", `export { value } from "inner";`),
    ...pack("node_modules/inner", value(1)),
    ...pack("node_modules/steady", value(1)),
    "node_modules/mapped/package.json": exporting("one.js"),
    "node_modules/mapped/one.js": value(1),
    "node_modules/mapped/two.js": value(2),
    "node_modules/turned/package.json": exporting("lib/dist/a.js"),
    "node_modules/turned/lib/v1/a.js": value(1),
    "node_modules/turned/lib/v2/a.js": value(2),
    "node_modules/required/package.json": "{}",
    "node_modules/required/index.js": `exports.value = require("./" + "n");`,
    "node_modules/required/n.json": "1",
    "tsconfig.json": '{"extends":"./base.json"}',
    "base.json": aliasing("v1/a.js"),
    "v1/a.js": value(1),
    "v2/a.js": value(2),
    "shadowed/index.ts": value(1),
    "built.ts": value(1),
    "late.js": `const name = "dynamic";\nexport const { value } = await import(name);`,
    ...pack("node_modules/.pnpm/dynamic@1", value(1)),
    ...pack("node_modules/.pnpm/dynamic@2", value(2)),
  });
  const link = (n) => {
    for (const [from, to] of [
      ["node_modules/updated", `node_modules/.pnpm/updated@${n}/node_modules/updated`],
      ["node_modules/dynamic", `node_modules/.pnpm/dynamic@${n}`],
      ["node_modules/turned/lib/dist", `node_modules/turned/lib/v${n}`],
      ["current", `v${n}`],
    ]) {
      if (n > 1) fs.unlinkSync(book.at(from));
      fs.symlinkSync(book.at(to), book.at(from), "junction");
    }
  };
  link(1);
  await seen(book);
  expect(await seen(book)).toEqual(specifiers.map(() => ["1", true]));

  link(2);
  const changes = {
    ...pack("docs/node_modules/nested", value(2)),
    ...pack("node_modules/outer/node_modules/inner", value(2)),
    ...pack("node_modules/unrelated", ""),
    "node_modules/mapped/package.json": exporting("two.js"),
    "node_modules/required/n.js": "module.exports = 2;",
    "base.json": aliasing("v2/a.js"),
    "shadowed.ts": value(2),
    "built.js": value(2),
  };
  for (const change of Object.entries(changes)) book.write(...change);
  expect(await seen(book)).toEqual(
    specifiers.map((each) => (each === "steady" ? ["1", true] : ["2", false])),
  );
});

test("checks again when types appear where there were none", async () => {
  const use = (name) => fence("no-run", `import { n } from "${name}";\nconst m: number = n;`);
  const book = project({
    "doc.md": use("bare") + use("./own.js") + use("typed"),
    "own.js": "export const n = 1;",
    "node_modules/bare/package.json": "{}",
    "node_modules/typed/package.json": "{}",
    "node_modules/bare/index.js": "exports.n = 1;",
    "node_modules/typed/index.d.ts": `export { n } from "deep";`,
    "node_modules/deep/index.d.ts": "export const n: number;",
  });
  expect((await book.check(".")).problems).toEqual([]);
  book.write("node_modules/@types/bare/package.json", "{}");
  for (const file of ["@types/bare/index", "../own", "typed/node_modules/deep/index"]) {
    book.write(`node_modules/${file}.d.ts`, "export const n: string;");
  }
  expect((await book.check(".")).problems.map(({ line }) => line)).toEqual([3, 8, 13]);
});

test("notices a package that has been installed since", async () => {
  const code = `console.log(await import("p").then(() => "found", () => "missing"));`;
  const book = project({ "doc.md": fence("", code, "js") });
  expect(await seen(book)).toEqual([["missing", false]]);
  book.write("node_modules/p/index.js", "");
  expect(await seen(book)).toEqual([["found", false]]);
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
  async function outputs() {
    const { examples } = JSON.parse((await book.spawn("check", "--json", ".")).stdout);
    return examples.map(({ output }) => output.trim());
  }
  const runs = [...(await Promise.all([outputs(), outputs()])), await outputs()];
  expect(runs).toEqual(Array(3).fill(["", "1", "alone"]));
});
