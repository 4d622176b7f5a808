import { beforeAll, expect, test } from "vitest";
import { prebuilt } from "../../../src/runner/bundling/prebuilt.ts";
import { ownDeclarations } from "../../../src/runner/language/declarations.ts";
import { Service } from "../../../src/runner/language/service.ts";
import { project } from "../../support/project.ts";

// These use the very files that the page loads, from which most of TypeScript has been cut.
let ts;
let service;
beforeAll(async () => {
  const cleanUps = [];
  const folder = project({ "ts.js": await prebuilt("typescript.js") }, (each) =>
    cleanUps.push(each),
  );
  ts = process.getBuiltinModule("node:module").createRequire(folder.at("x"))("./ts.js").default;
  const files = JSON.parse(await prebuilt("declarations.json"));
  service = new Service(ts, { ...files, ...ownDeclarations });
  return () => cleanUps.forEach((each) => each());
});

const open = (code) =>
  service.open({ "one/counter.ts": "export const count = 1;", "one/edit.ts": code }, "one/edit.ts");
const messages = (code) =>
  open(code)
    .problems()
    .map(({ message }) => message);
/** Asks at the place of the bar. */
const at = (code, question) => open(code.replace("|", ""))[question](code.indexOf("|"));

test("knows what the page can run, with real types", () => {
  const code = `import { inspect } from "node:util";
import { check } from "which-outputs/check";
const wrong: [0, 0, 0, 0, 0, 0, 0, 0] = [
  new Request("https://example.com").headers.get("a"),
  new URL("https://example.com").searchParams.size,
  new AbortController().signal.aborted,
  setTimeout(() => check("a", () => 1)),
  inspect(structuredClone({ a: 1 })),
  performance.now(),
  new TextEncoder().encode(btoa("a")),
  process.stdout.write("a"),
];`;
  expect(messages(code).map((each) => /^TS2322: Type '(\w+)/.exec(each)?.[1])).toEqual([
    "string",
    "number",
    "boolean",
    "Timeout",
    "string",
    "number",
    "NonSharedUint8Array",
    "boolean",
  ]);
});

test.each([
  ['import { count } from "./counter";', "Did you mean './counter.ts'?"],
  ['import { count } from "./nothing";', 'Import a block as "./name.ts"'],
  ['import { count } from "./nothing.ts";', 'Import a block as "./name.ts"'],
  ['import fs from "node:fs";', "only the book's blocks"],
  ['import lodash from "lodash";', "only the book's blocks"],
  ["document.title;", "no web page"],
  ["window.name;", "no web page"],
  ["alert(1);", "no web page"],
  ['$("a");', "Cannot find name '$'."],
  ['describe("a");', "Cannot find name 'describe'."],
])("gives advice that a reader can follow for %s", (code, advice) => {
  const [message] = messages(code);
  expect(message).toContain(advice);
  expect(message).not.toMatch(/\.js\b|tsconfig|npm|'lib'|--\w/);
});

test("completes names, members, keys and keywords, but not a new name or a comment", () => {
  const labels = (code) => at(code, "completions").map(({ label }) => label);
  expect(labels("const total = 1;\nconsole.log(to|)")).toContain("total");
  expect(labels("[1].to|")).toContain("toSorted");
  expect(labels("const a: { size: number } = { s| };")).toEqual(["size"]);
  expect(labels("class A implements Disposable { #n = 1; | }")).toContain("constructor");
  expect(labels("class A { #n = 1; m() { this.| } }")).toContain("#n");
  expect(labels('import { c| } from "./counter.ts";')).toContain("count");
  expect(labels("func|")).toContain("function");
  expect(labels("const to|")).toEqual([]);
  expect(labels("// to|")).toEqual([]);
});

test("marks the parameter that is being written", () => {
  const add = "const add = (a: number, b: string, ...more: 1[]) => a;\n";
  expect(at(`${add}add(1, |)`, "signature")).toEqual({
    before: "add(a: number, ",
    current: "b: string",
    after: ", ...more: 1[]): number",
  });
  expect(at(`${add}add(1, "", 1, |)`, "signature").current).toBe("...more: 1[]");
  expect(at(`${add}add(1, "");|`, "signature")).toBeUndefined();
});

test("describes a name, with the first paragraph of its documentation", () => {
  expect(at("[1].ma|p(String)", "describe")).toMatchObject({
    signature: expect.stringContaining("map<string>"),
    documentation: expect.stringMatching(/^Calls a defined callback/),
  });
});

test("still compiles what cannot be erased", () => {
  const compilerOptions = { target: ts.ScriptTarget.ES2025 };
  const { outputText } = ts.transpileModule("class A { @log m() {} }", { compilerOptions });
  expect(outputText).toContain("__esDecorate");
});
