import { expect, test } from "vitest";
import { savedAs } from "./encodings.ts";
import { chapter, fence, filesIn, project } from "./project.ts";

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
