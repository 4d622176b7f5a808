import path from "node:path";
import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { readChapter } from "../../../src/chapter/read.ts";
import { Linker } from "../../../src/execute/link/linker.ts";
import { compile } from "../../../src/runner/compile/compile.ts";
import { link } from "../../../src/runner/compile/link.ts";
import { excerpt } from "../../../src/playground/report/excerpt.ts";
import { utilExports, withoutAdditions } from "../../../src/runner/sandbox/protocol.ts";
import { editButton } from "../../../src/integration/figure/buttons.ts";
import { exampleFigure } from "../../../src/integration/figure/example.ts";
import { chapter, fence, project } from "../../support/project.ts";

vi.mock("../../../src/runner/load-typescript.ts", () => ({
  loadTypeScript: async () => (await import("typescript")).default,
}));
afterEach(() => vi.unstubAllGlobals());

/** The bar of the first block's figure, on a page of the book or of another site. */
async function barOf(blocks, chapterId) {
  const fences = Object.entries(blocks).map(([name, code]) => fence(`name=${name}`, code));
  const { root } = project({ "one.md": chapter("One", ...fences) });
  const read = await readChapter(path.join(root, "one.md"), true);
  const [example] = read.examples;
  const module = await new Linker([read]).example(example);
  const outcome = { output: "", ending: { kind: "finished" }, diagnostics: [] };
  const page = {
    chapter: chapterId,
    isOurs: chapterId !== undefined,
    checked: { chapter: read, types: new Map() },
    assets: { add: (name) => name },
    diagrams: { of: () => undefined },
  };
  const figure = exampleFigure({ example, module, outcome }, "a", page, {
    choices: [],
    answer: [],
  });
  return figure.children[0].value;
}

test.each([
  ["no import", { a: "1;" }],
  ["another block", { a: 'import "./b.ts";', b: "1;" }],
  ["the formatter", { a: `import { ${utilExports.join(", ")} } from "node:util";` }],
])("an example with %s can be edited", async (_, blocks) => {
  expect(await barOf(blocks, "one")).toContain(">Edit</button>");
});

test.each([
  ["a module of Node's", { a: 'import "node:fs";' }],
  ["a package, by way of a block", { a: 'import "./b.ts";', b: 'import "yaml";' }],
  ["more of node:util", { a: 'import { format, promisify } from "node:util";' }],
  ["itself, in a cycle", { a: 'import "./b.ts";', b: 'import "./a.ts";' }],
])("an example that imports %s says that it needs Node", async (_, blocks) => {
  const bar = await barOf(blocks, "one");
  expect(bar).toContain("Needs Node");
  expect(bar).not.toMatch(/wo-(run-now|step|edit)/);
});

test("other sites get neither the button nor the excuse", async () => {
  expect(await barOf({ a: "1;" })).not.toMatch(/Edit|Needs Node/);
  expect(await barOf({ a: 'import "node:fs";' })).not.toMatch(/Edit|Needs Node/);
});

test("a revision follows the code, and is computed as in every earlier release", () => {
  expect(editButton({ code: "abc" }).markup).toContain('data-revision="ba7816bf"');
  expect(editButton({ code: "abd" }).markup).not.toContain("ba7816bf");
});

test("using is compiled only for an engine that lacks it, and keeps its lines", async () => {
  const code = "type A = 1;\nusing a = null;\nfail();";
  expect((await compile("c/a.ts", code)).script).toBe("           \nusing a = null;\nfail();");

  vi.stubGlobal(
    "Function",
    new Proxy(Function, {
      construct: (target, [body]) => new target(body.replace("using", "unknown")),
    }),
  );
  const { script, lines } = await compile("c/a.ts", code);
  expect(script).not.toContain("using a");
  expect(lines[script.split("\n").findIndex((line) => line.includes("fail()"))]).toBe(3);
});

test("as in the build, an unused import runs unless a type is imported as a value", async () => {
  const importsOf = async (code) => {
    const library = "export interface Shape {}\nexport const unused = 1;";
    const { scripts } = await link({ "c/a.ts": code, "c/b.ts": library }, "c/a.ts");
    return scripts.at(-1).parts.flatMap((part) => part.path ?? []);
  };
  expect(await importsOf('import { unused } from "./b.ts";')).toEqual(["c/b.ts"]);
  expect(await importsOf('import { Shape } from "./b.ts";')).toEqual([]);
  const inComment = '// import { Shape } from "./b.ts";\nimport { unused } from "./b.ts";';
  expect(await importsOf(inComment)).toEqual(["c/b.ts"]);
});

test("an import of a name that is not exported is refused, with its line", async () => {
  const library = {
    "c/b.ts":
      'export const { a, b: [c = 1, ...d] } = x; export * from "./e.ts"; export * as f from "./e.ts";',
    "c/e.ts": "class G {}\nexport { G as g }; export function h() {} export default 1;",
  };
  const linked = (code) => link({ ...library, "c/a.ts": code }, "c/a.ts");
  expect(await linked('import { a, c, d, f, g, h } from "./b.ts";')).toHaveProperty("scripts");
  for (const code of ["import { b } from", "import b from", "export { G } from"]) {
    expect(await linked(`\n${code} "./b.ts";`), code).toMatchObject({
      refusal: expect.stringContaining("It exports a, c, d, f, g, h."),
      line: 2,
    });
  }
});

test("what is added to a script can be taken out again, and nests properly", async () => {
  const code = "try { throw import(name).then(f); } catch (error) { throw(error); }";
  const [{ parts }] = (await link({ "c/a.ts": code }, "c/a.ts")).scripts;
  expect(withoutAdditions(parts.join(""))).toBe(code);
  expect(parts.join("")).toMatch(/thrown\(\(.*waitFor\(\(/);
});

test("an excerpt is the whole output, or its two ends and a true count of the rest", async () => {
  const outputs = fc
    .tuple(fc.constantFrom("\n", "ab\n", "x", `${"y".repeat(99)}\n`), fc.nat(100_000))
    .map(([piece, times]) => piece.repeat(times));
  const property = fc.property(outputs, (output) => {
    const [head, hidden = "0", tail = ""] = excerpt(output).split(/\n… ([\d,]+) .* …\n/);
    expect(output.startsWith(head) && output.endsWith(tail)).toBe(true);
    expect(head.length + Number(hidden.replaceAll(",", "")) + tail.length).toBe(output.length);
    expect(head.length + tail.length).toBeLessThanOrEqual(80_000);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
