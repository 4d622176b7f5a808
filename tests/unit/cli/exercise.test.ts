import { expect, test, vi } from "vitest";
import * as library from "../../../src/exercise/check.ts";
import { chapter, fence, project } from "../../support/project.ts";

const content = chapter(
  "One",
  fence("name=factor", "export const factor = 2;"),
  '<Exercise name="double" title="Double it" level="warm-up">\n\nReturn twice `n`.\n\n',
  fence("starter", "export const double = (n: number): number => n;"),
  fence(
    "checks",
    `import { check, expect } from "which-outputs/check";
import { double } from "./double.ts";
check("keeps zero", () => expect(() => double(0)).toEqual(0));
check("doubles", () => expect(() => double(3 as number)).toEqual(6));`,
  ),
  `<Solution>\n\n${fence("solution", "export const double = (n: number) => n * 2;")}</Solution>\n\n`,
  "</Exercise>\n",
);
const file = "exercises/one/double.ts";

test("writes the starter once, and checks it afterwards", async () => {
  const book = project({ "content/one.mdx": content });
  expect(await book.run("exercise", "one/double")).toMatchSnapshot();
  const starter = book.read(file);
  expect(starter).toMatchSnapshot();
  expect(await book.run("exercise", "one/double")).toMatchSnapshot();
  expect(book.read(file)).toBe(starter);
});

test.each([
  [
    `import { factor } from "./factor.ts";\nexport const double = (n: number) => n * factor;`,
    0,
    /Solved/,
  ],
  ["export const double = (n) => n * 2;", 1, /double\.ts:1:24: TS7006/],
  [
    "export {};\nthrow new Error('early');\nexport const double = 0;",
    1,
    /double\.ts:2:7: Your code threw/,
  ],
  ["export const double = (n: number) => (n ? process.exit(0) : 0);", 1, /exited with status 0/],
  [
    'export const double = (n: number) => (n && process.stdout.write("x") ? 1 : 0);',
    1,
    /x\n✗ doubles[^]*Not solved/,
  ],
  ["", 1, /does not provide an export named 'double'/],
])("judges the reader's file %j and leaves it alone", async (answer, status, message) => {
  const book = project({ "content/one.mdx": content, [file]: answer });
  const result = await book.run("exercise", "one/double");
  expect(result.stdout + result.stderr).toMatch(message);
  expect([result.status, book.read(file)]).toEqual([status, answer]);
});

const checked = (checks, starter = "export const f = (n: number): number => n;") =>
  chapter(
    "One",
    '<Exercise name="double" title="Double it" level="warm-up">\n\nTask.\n\n',
    fence("starter", starter),
    fence(
      "checks",
      `import { check, expect } from "which-outputs/check";\nimport { f } from "./double.ts";\n${checks}`,
    ),
    `<Solution>\n\n${fence("solution", starter)}</Solution>\n\n</Exercise>\n`,
  );

test.each([
  ["erased", "const unused = 1;"],
  ["compiled", "enum Kind { A, B }"],
])("gives the line of %s code that threw, and the calls before it", async (_, first) => {
  const checks = `check("twice", () => {
  const seen: number[] = [];
  expect(() => f(seen.push(0))).toEqual(1);
  expect(() => f(seen.push(0))).toEqual(2);
});
check("outside an expect", () => f(2));`;
  const answer = `${first}\nexport function f(n: number) {\n  if (n > 1) throw new Error("no");\n  return n;\n}`;
  const book = project({ "content/one.mdx": checked(checks), [file]: answer });
  expect((await book.run("exercise", "one/double", "--all")).stdout).toContain(`✗ twice
    const seen: number[] = [];
    f(seen.push(0)); // 1
    f(seen.push(0));
    expected: 2
    received: a throw of Error: no (line 3 of your code)
✗ outside an expect
    f(2);
    received: a throw of Error: no (line 3 of your code)`);
});

test.each([
  ["loops", "{ for (;;); }", /timed out/],
  ["waits", "new Promise(() => {})", /never settled/],
])("names the check in which an answer %s for ever", async (_, body, reason) => {
  const checks = `check("quick", () => {});\nawait check("stuck", () => f(1));`;
  const book = project({
    "content/one.mdx": checked(checks),
    [file]: `export const f = (n: number) => ${body};`,
  });
  const { status, stdout, stderr } = await book.run("exercise", "one/double");
  expect([status, stdout]).toEqual([1, expect.stringContaining("✗ stuck\n    f(1);\n")]);
  expect(stderr).toMatch(reason);
  expect(stderr).not.toContain(":1:1");
});

test("says what was called, expected and received", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const { check, expect: that } = library;
  const same = { a: 1 };
  check("contents", () => that(() => ({ b: [2], a: 1 })).toEqual({ a: 1, b: [2] }));
  check("other contents", () => that(() => [1, "2  x"]).toEqual([1, 2]));
  check("identity", () => that(() => ({ ...same })).toBe(same));
  check("throws", () => that(() => JSON.parse("")).toThrow(SyntaxError));
  check("throws another", () => that(() => JSON.parse("")).toThrow(RangeError));
  check("does not throw", () => that(() => same.a).toThrow());
  check("throws instead", () => that(() => JSON.parse("")).toEqual(1));
  await check("rejects", () => Promise.reject(new Error("late")));
  const printed = log.mock.calls.join("\n");
  log.mockRestore();
  expect(printed).toMatchSnapshot();
});

test("gives the cause with its lesson, and then one hint at a time", async () => {
  const book = project({
    "content/one.mdx": content
      .replace("{ check,", "{ cause, check,")
      .replace("toEqual(6));", 'toEqual(6));\ncause("same", { got: 3 });')
      .replace(
        "<Solution>",
        '<Cause name="same">\n\nIt ignores [`factor`](#factor).\n\n</Cause>\n\n' +
          "<Hint>\n\nA nudge.\n\n</Hint>\n\n<Hint>\n\nA plan.\n\n</Hint>\n\n<Solution>",
      ),
    [file]: "export const double = (n: number) => n;",
  });
  expect((await book.run("exercise", "one/double")).stdout).toMatch(
    /Likely cause:\n {2}It ignores `factor`\.\n {2}Lesson: content.one\.mdx:\d+, .* run one\/factor\n[^]*--hint/,
  );
  for (const next of [/^Hint 1 of 2:\n {2}A nudge\./, /A plan\.\n\nFor the solution/, /n \* 2/]) {
    expect((await book.run("exercise", "one/double", "--hint")).stdout).toMatch(next);
  }
});

test("does not wait out the time limit for a hang that follows a failure", async () => {
  const checks = `check("wrong", () => expect(() => f(0)).toEqual(1));\ncheck("stuck", () => f(1));`;
  const book = project({
    "content/one.mdx": checked(checks),
    [file]: `export function f(n: number) {
  for (const end = Date.now() + 8000 * n; Date.now() < end; );
  return n;
}`,
  });
  const { stdout, stderr } = await book.run("exercise", "one/double");
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^✗ wrong[^]*passed: 0 of 2/), ""]);
});
