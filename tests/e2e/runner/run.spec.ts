import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { openScratch, stallTypeChecker } from "../support/playground.ts";

test.beforeEach(({ page }) => stallTypeChecker(page));

/** Both streams in order, as in the build. */
function printedByNode(code) {
  const input = `process.stderr.write = (...args) => process.stdout.write(...args);\n${code}`;
  return spawnSync(process.execPath, ["--input-type=module"], {
    input,
    encoding: "utf8",
    env: {},
  }).stdout;
}

const printing = {
  values: `class Point { #hidden = 0; x = 1; get y() { return 2; } }
    const loop = { name: "loop" }; loop.self = loop;
    console.log(new Point(), Point, loop, new Map([[1, { a: [1, [2, [3]]] }]]), new Set("ab"), -0, 1n);
    console.log(Symbol("s"), Object.create(null), [, 1], new Date(0), /a/g, Array(120).fill(7));
    console.log(new Proxy({ a: 1 }, { get: () => 2 }), new WeakMap(), new Uint8Array(2));
    console.log(function* named() {}, { *method() {}, async *stream() {} }, (function* () {})());
    console.log([1].values(), [1].values().map(String), (async function* () {})());`,
  "console methods": `console.log("%s is %d, %o %j%%", "x", 4.5, [1], { a: 1 }, "rest"); console.log();
    console.group("outer"); console.error("a\\nb"); console.group(); console.warn({ a: 1 });
    console.groupEnd(); console.groupEnd(); console.groupEnd(); console.info("out");
    console.count(); console.count(); console.count("x"); console.countReset(); console.count();
    console.assert(true, "no"); console.assert(false); console.assert(0, "%s!", "yes");
    console.dir({ a: { b: { c: { d: 1 } } } }, { depth: 0 }); console.dir("text");
    process.stdout.write("no line break, "); process.stdout.write("<b>then</b> one\\n");`,
  "promises and iterators": `const seven = (async () => 7)();
    console.log(seven, [seven.then(String)], new Set([1]).keys()); console.log("next");`,
  tables: `console.table([{ a: 1, b: "x" }, { a: { p: 1, q: 2, r: 3 }, 7: [1, 2, 3, 4] }, 3]);
    console.table(new Map([["k", { v: 1 }]])); console.table(new Set(["é日本🙂"])); console.table([]);
    console.table({ row: { a: 1, b: 2 } }, ["b", "z"]); console.table([[1, 2], [3]]); console.table(5);`,
  "node:util": `import util, { format, inspect } from "node:util";
    console.log(format("%i", 2.5), inspect({ a: { b: 1 } }, { depth: 0 }), util.inspect("s"));
    console.log({ [inspect.custom]: () => "custom" });`,
  "pending work": `setTimeout((word) => console.log(word), 300, "late");
    clearTimeout(setTimeout(() => console.log("never"), 60_000));
    setInterval(() => {}, 1000).unref();
    let ticks = 0;
    const { promise: ticked, resolve: done } = Promise.withResolvers();
    const timer = setInterval(() => { if (++ticks === 3) done(clearInterval(timer)); }, 1);
    queueMicrotask(() => console.log("soon", timer.constructor.name));
    await Promise.all([ticked, new Promise((resolve) => setTimeout(resolve, 400))]);
    await new Promise((resolve) => setImmediate(resolve));
    console.log(await new Blob(["text"]).text(), (await import("node:util")).format(ticks));`,
};

test("prints what Node prints @quick", async ({ page }) => {
  const { run } = await openScratch(page);
  for (const [topic, code] of Object.entries(printing)) {
    expect.soft(await run(code), topic).toEqual({ output: printedByNode(code), ending: null });
  }
});

const decorated = `function twice(method: () => number) { return () => method() * 2; }
class Box {
  @twice size() { return 21; }
}
console.log(new Box().size());`;

test("runs using and imports without the compiler, and the rest with it @sub-path", async ({
  page,
}) => {
  await page.context().route("**/typescript-*", (route) => route.abort());
  const { run } = await openScratch(page);
  const { output, ending } =
    await run(`import { runCode } from "../generators-and-coroutines/run-code.ts";
    { using door = { [Symbol.dispose]: () => console.log("shut") }; }
    console.log(await Promise.resolve("Green"), runCode("console.log(1 + 1)"));`);
  expect([output, ending]).toEqual(["shut\nGreen [ '2' ]\n", null]);

  expect((await run(decorated)).ending).toContain("The compiler could not be loaded");
  await page.context().unroute("**/typescript-*");
  expect((await run(decorated)).output).toBe("42\n");
  const lowered = await run(`enum Color { Red, Green }
    class Pair { second = 2; constructor(readonly first: number) {} }
    console.log(Color[1], new Pair(1));`);
  expect(lowered.output).toBe("Green Pair { first: 1, second: 2 }\n");
});

test("runs namespaces and accessors", async ({ page }) => {
  const { run } = await openScratch(page);
  expect((await run("namespace N { export const a = 1; }\nconsole.log(N);")).output).toBe(
    "{ a: 1 }\n",
  );
  expect((await run("class A { accessor b = 2; }\nconsole.log(new A().b);")).output).toBe("2\n");
});

const faults = [
  ["interface A {\n  b: 1;\n}\nconst x = ;", /^line 4 SyntaxError: Expression expected/],
  ["let a = 1;\nlet a = 2;", /^line 2 SyntaxError: .*already been declared/],
  ["type A = {\n  b: 1;\n};\nfunction f() {\n  null.x;\n}\nf();", /^line 5 TypeError: Cannot read/],
  ["class Oops extends Error {}\n\nthrow new Oops('a.ts:9');", /^line 3 Oops: a\.ts:9$/],
  ["\nthrow { code: 7 };", /^line 2 \{ code: 7 \}$/],
  ["\nsetTimeout(() => {\n  throw new RangeError('late');\n}, 5);", /^line 3 RangeError: late$/],
  ["\n\nPromise.reject(new Error('lost'));", /^line 3 Error: lost$/],
  ["\nPromise.reject('word');", /^line 2 'word'$/],
  ["await 1;\nasync function f() {\n  await 1;\n  throw 3;\n}\nf();", /^line 4 3$/],
  ["\nfunction f() { f(); }\nf();", /^line 2 RangeError: Maximum call stack/],
  [`${decorated}\nthrow new Error("lowered");`, /^line 6 Error: lowered$/],
  [`${decorated}\nlet = = 1;`, /^line 6 SyntaxError/],
  ['\nimport "./nothing.ts";', /^line 2 No block matches "\.\/nothing\.ts"/],
  ['\nimport "node:fs";', /^line 2 "node:fs" cannot be imported in the browser/],
  ['\nimport "./make-adder.ts";', /^line 2 .*makes a cycle/],
  ['\nimport { nope } from "node:util";', /^line 2 SyntaxError: .*'node:util'.*'nope'/],
  ["await new Promise(() => {});", /^Your code has a top-level await that never settled\.$/],
  ["process.exit(2);\nconsole.log(1);", /^Your code exited with status 2\.$/],
];

test("says what went wrong, and on which of the editor's lines @quick", async ({ page }) => {
  const { run } = await openScratch(page);
  for (const [code, ending] of faults) expect.soft((await run(code)).ending, code).toMatch(ending);
});

test("tells a rejection from a throw, and takes the cursor to its line", async ({ page }) => {
  const { run, report, button, editor } = await openScratch(page);
  await run("console.log(1);\nPromise.reject(new Error());\nconsole.log(2);");
  await expect(report).toContainText("unhandled rejection");
  await button("line 2").click();
  await page.keyboard.type("// ");
  await expect(editor).toContainText("// Promise.reject");
  await expect(report).toHaveAttribute("data-state", "stale");
  expect(await run()).toEqual({ output: "1\n2\n", ending: null });
});
