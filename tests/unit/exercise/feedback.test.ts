import { stripTypeScriptTypes } from "node:module";
import { describe, expect, test, vi } from "vitest";
import { withQuotes } from "../../../src/execute/compile/quote-checks.ts";

/** Compiles and runs checks as a sandbox does, and gives their results. */
async function resultsOf(code) {
  let results;
  vi.resetModules();
  vi.stubGlobal(Symbol.for("which-outputs/check"), {
    report: (all) => (results = all),
    lineIn() {},
  });
  const library = await import("../../../src/exercise/check.ts");
  vi.unstubAllGlobals();
  const header = `import { cause, check, compareWithModel, expect } from "which-outputs/check";`;
  const quoted = withQuotes(`${header}\n${code}`, "answer");
  expect(quoted.split("\n")).toHaveLength(code.split("\n").length + 1);
  const script = stripTypeScriptTypes(quoted).slice(header.length);
  const AsyncFunction = (async () => {}).constructor;
  await AsyncFunction(...Object.keys(library), script)(...Object.values(library));
  return results;
}

describe("a failure quotes", () => {
  const linesOf = async (code) => (await resultsOf(code))[0].lines.join("\n");

  test("the whole set-up, though the call's text appears in it", async () => {
    const code = `check("t", () => {
  const shown: string[] = [];
  const show = () => shown.push("expect");
  [1].forEach(() => {
    show();
  });
  expect(() => shown).toEqual([]);
  show();
});`;
    expect(await linesOf(code)).toBe(`const shown: string[] = [];
const show = () => shown.push("expect");
[1].forEach(() => {
  show();
});
shown;`);
  });

  test("earlier expectations as plain calls, and stops at a throw outside any", async () => {
    const code = `await check("t", async () => {
  expect(() => JSON.parse("1")).toEqual(1);
  expect(() => JSON.parse("")).toThrow();
  await Promise.reject(new Error("no"));
  expect(() => 1).toEqual(1);
});`;
    expect(await linesOf(code)).toBe(`JSON.parse("1"); // 1
try { JSON.parse(""); } catch {} // throws, as it should
await Promise.reject(new Error("no"));`);
  });

  test("the definitions that its lines use, and no others", async () => {
    const code = `const two = 2;
const unused = 3;
const list = [];
const twice = (n: number) => n * two;
check("t", () => {
  const list = [twice(1)];
  expect(() => twice(list.length)).toEqual(0);
});`;
    expect(await linesOf(code)).toBe(`const two = 2;
const twice = (n: number) => n * two;
const list = [twice(1)];
twice(list.length);`);
  });

  test("a model's steps with their values, leaving keys and strings alone", async () => {
    const code = `check("t", () => compareWithModel({
  yours: (n: number) => ({ add: (_: object) => n }),
  model: () => ({ add: (_: object) => 0 }),
  given: [[1]],
  steps: (step) => [step((sum, n) => sum.add({ n, is: "n" }), [7])],
}));`;
    expect(await linesOf(code)).toBe(`const sum = ({ add: (_: object) => 1 });
sum.add({ n: 7, is: "n" });`);
  });
});

describe("a cause", () => {
  const wrong = `check("t", () => expect(() => [1]).toEqual([2]));`;
  const throwing = `check("t", () => JSON.parse(""));`;

  test.each([
    [wrong, `{ got: [1] }`, true],
    [wrong, `{ got: undefined }`, false],
    [wrong, `{}`, true],
    [wrong, `{ threw: Error }`, false],
    [wrong, `{ got: [1], when: () => false }`, false],
    [wrong, `{ when: async (got) => got.length === 1 }`, true],
    [wrong, `{ when: async () => false }`, false],
    [wrong, `{ when: () => JSON.parse("") }`, false],
    [throwing, `{}`, false],
    [throwing, `{ threw: SyntaxError }`, true],
    [throwing, `{ threw: TypeError }`, false],
  ])("after %s, with %s, fits: %s", async (check, symptom, fits) => {
    const [{ failure }] = await resultsOf(`${check} await cause("it", ${symptom});`);
    expect(failure.cause).toBe(fits ? "it" : undefined);
  });

  test("is the first that fits, and only for the first failure", async () => {
    const passing = `check("t", () => {}); cause("none");`;
    const results = await resultsOf(
      `${passing} ${wrong} cause("a"); cause("b"); ${wrong} cause("c");`,
    );
    expect(results.map(({ failure }) => failure?.cause)).toEqual([undefined, "a", undefined]);
  });

  test("refuses to follow a check that has not ended", async () => {
    const code = `check("t", async () => {}); cause("it");`;
    await expect(resultsOf(code)).rejects.toThrow("Await the check");
  });
});
