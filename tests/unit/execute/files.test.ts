import fs from "node:fs";
import { expect, test } from "vitest";
import { savedAs } from "../../support/encodings.ts";
import { chapter, fence, filesIn, project } from "../../support/project.ts";

const text = chapter("Café", fence("name=hello", "console.log(`café 😀\ntwo`.length, `é`);"));

test("gives the same results and examples however a file was saved", async () => {
  const results = [];
  for (const save of Object.values(savedAs)) {
    const book = project({ "content/a b é.mdx": save(text) });
    const { examples } = await book.check();
    await book.run("extract");
    results.push({ examples, files: filesIn(book.at("examples")) });
  }
  expect(results[0].examples).toMatchObject([{ line: 5, status: "passed", output: "11 é\n" }]);
  expect(Object.keys(results[0].files)).toEqual(["a b é/hello.ts"]);
  for (const result of results) expect(result).toEqual(results[0]);
});

test.each([
  ["a legacy code page", Buffer.from(text, "latin1").subarray(0, 30), 2, /code page.*UTF-8/],
  ["binary data", Buffer.from([80, 75, 0, 0, 3]), 1, /binary/],
  ["a file above the size limit", "x".repeat(5 * 2 ** 20 + 1), 1, /larger than 5 MB/],
])("names the cause for %s", async (_, bytes, line, cause) => {
  const { problems, examples } = await project({ "doc.md": bytes }).check("doc.md");
  expect(problems).toMatchObject([{ file: "doc.md", line, message: expect.stringMatching(cause) }]);
  expect(examples).toEqual([]);
});

test("keeps multi-byte characters whole in large output", async () => {
  const code = `for (let i = 0; i < 9; i++) process.stdout.write("a😀é".repeat(15_000));`;
  const { examples } = await project({ "doc.md": fence("", code) }).check("doc.md");
  expect(examples[0].output === "a😀é".repeat(135_000)).toBe(true);
});

test("resolves the user's files and packages from the chapter's folder, with their types", async () => {
  const imports = `import { Size } from "./size.ts";\nimport { plain } from "plain";\nimport { own } from "mine";\nimport "#inner";\n`;
  const { examples } = await project({
    "package.json":
      '{"name":"mine","type":"module","exports":"./index.js","imports":{"#inner":"./index.js"}}',
    "index.js": "export const own = 3;",
    "docs/size.ts": "export enum Size { Small }",
    "node_modules/plain/package.json": '{"name":"plain"}',
    "node_modules/plain/index.js": "exports.plain = 2;",
    "docs/guide.md":
      fence("", `${imports}console.log(Size[0], plain, own);`) +
      fence("errors=2322", `${imports}const wrong: string = Size.Small;`),
  }).check("docs");
  expect(examples).toMatchObject([
    { status: "passed", output: "Small 2 3\n" },
    { status: "passed" },
  ]);
});

test("keeps an imported file's global declarations from other blocks", async () => {
  const { problems, examples } = await project({
    "globals.ts": "declare global { var added: number }\nglobalThis.added = 1;\nexport {};",
    "doc.md":
      fence("", `import "./globals.ts";\nconsole.log(added);`) +
      fence("errors=2304", "console.log(typeof added);"),
  }).check("doc.md");
  expect(problems).toEqual([]);
  expect(examples.map(({ output }) => output)).toEqual(["1\n", "undefined\n"]);
});

test("resolves source as a bundler does, with its types, where Node finds nothing", async () => {
  const specifiers = [
    ...["@/add", "./src/add.js", "./src/add", "./src", "./src/bundler.ts", "./src/aliased.ts"],
    ...["src/add", "~app", "#add", "mine", ".", "./lib/plain"],
  ];
  const use = (from) =>
    `import { add } from "${from}";\nconst sum: string = add(1, 2);\nconsole.log(sum);`;
  const { examples, problems } = await project({
    "package.json": JSON.stringify({
      name: "mine",
      type: "module",
      main: "src/bundler",
      exports: "./src/bundler.ts",
      imports: { "#add": "./src/add.js" },
    }),
    "tsconfig.json": `{ "extends": "./base.json", "references": [{ "path": "app.json" }], } // why`,
    "base.json":
      '{"compilerOptions":{"baseUrl":".","paths":{"@/*":["no/*","src/*"],"p":["src/add"]}}}',
    "app.json": '{"compilerOptions":{"paths":{"~app":["./src/index.ts"]}}}',
    "src/add.ts": "export const add = (a: number, b: number) => a + b;",
    "src/index.ts": `export { add } from "./add.js";`,
    "src/bundler.ts": `export { add } from "./add";`,
    "src/aliased.ts": `export * from "@/index";`,
    "lib/plain.js": `export { add } from "../src/add";`,
    "lib/plain.d.ts": "export function add(a: number, b: number): number;",
    "node_modules/p/index.js": `console.log("installed");`,
    "README.md":
      specifiers.map((each) => fence("errors=2322", use(each))).join("") +
      fence("name=add", `export const add = "block";`) +
      fence("", `import { add } from "./add.js";\nimport "p";\nconsole.log(add);`),
    "add.ts": `export const add = "file";`,
  }).check("README.md");
  expect(problems).toEqual([]);
  expect(examples.map(({ output }) => output)).toEqual([
    ...specifiers.map(() => "3\n"),
    "",
    "installed\nblock\n",
  ]);
});

test("types a default export rightly in a package that does not call itself a module", async () => {
  const code = `import twice from "./src";\nconst text: string = twice(2);\nconsole.log(text);`;
  const { examples } = await project({
    "package.json": "{}",
    "src/index.ts": `export { twice as default } from "./twice";`,
    "src/twice.ts": "export const twice = (n: number) => n * 2;",
    "doc.md": fence("errors=2322", code),
  }).check("doc.md");
  expect(examples).toMatchObject([{ status: "passed", output: "4\n" }]);
});

test("checks a file reached through a link as it does the real one", async () => {
  const real = project({
    "docs/a.md": fence("", `import { n } from "../n.ts";\nconsole.log(n);`),
    "n.ts": "export const n = 1;",
  });
  const other = project();
  fs.symlinkSync(real.at("docs"), other.at("linked"), "junction");
  const direct = await other.check("--no-cache", real.at("docs/a.md"));
  expect(direct.examples).toMatchObject([{ status: "passed", output: "1\n" }]);
  expect(await other.check("--no-cache", "linked", "linked/a.md")).toEqual(direct);
});

test("lets SQLite read a file of the project, and write none", async () => {
  const open = `import { DatabaseSync } from "node:sqlite";\nconst db = new DatabaseSync("a.db"`;
  const book = project({
    "make.md": fence("", `${open});\ndb.exec("create table t (n); insert into t values (4)");`),
    "read.md":
      fence(
        "",
        `${open}, { readOnly: true });\nconsole.log(db.prepare("select n from t").get()?.n);`,
      ) + fence("throws", `${open});\ndb.exec("delete from t");`),
  });
  await book.check("make.md", "--trust");
  expect(await book.check("read.md")).toMatchObject({
    ok: true,
    examples: [{ output: "4\n" }, {}],
  });
});
