import { expect, test, vi } from "vitest";
import { checkJavaScript, filetypeOf } from "../../../src/runner/compile/classify.ts";
import { link } from "../../../src/runner/compile/link.ts";

vi.mock("../../../src/runner/load-typescript.ts", () => ({}));

test.each([
  ["var a = 010; with (a) {}", "js"],
  ['import a from "./a.ts"; // a: number', "js"],
  ["#!node\r\nlet a;\r\n", "js"],
  ["let a: number;", "ts"],
  ["first<string>(list);", "ts"],
  ["enum A { B }", "ts"],
  ["// only a comment", undefined],
  ["<p>Hello</p>", undefined],
  ["function f( {", undefined],
])("pasted %j is taken as %s", (code, filetype) => {
  expect(filetypeOf(code)).toBe(filetype);
});

test.each([
  ["", "script"],
  ['import("./a.ts"); async function f() { await 1; } // export', "script"],
  ["var await = 1;", "script"],
  ["await (f());", "module"],
  ["for await (const a of b);", "module"],
  ["import.meta;", "module"],
  ["export {};", "module"],
])("%j runs as a %s", (code, sourceType) => {
  expect(checkJavaScript(code)).toEqual({ sourceType });
});

test("a syntax error is the one that the author would see, and types get a pointer", () => {
  expect(checkJavaScript('import "a";\nlet let;').error.from).toBe(16);
  expect(checkJavaScript("with (a) {}\nlet 1;").error.from).toBe(16);
  expect(checkJavaScript("let a: number;").error.message).toContain("looks like TypeScript");
});

test("a block of the book's is a module, as in the build, and keeps what looks like types", async () => {
  const [script] = (await link({ "c/a.js": "a<b>(c);" }, "c/a.js")).scripts;
  expect(script).toMatchObject({ sourceType: "module", parts: ["a<b>(c);"] });
});

test.each([
  ["\ndocument.title;", [{ name: "document", line: 2 }]],
  ["window.onload = f;", [{ name: "window.onload", line: 1 }]],
  ["const history = []; history.push(a.document, window.size);", []],
  ["function f(prompt) { prompt(); } typeof document;", []],
])("the uses of the DOM in %j are %j", async (code, uses) => {
  const path = "playground/main.js";
  expect((await link({ [path]: code }, path)).domUses).toEqual(uses);
});
