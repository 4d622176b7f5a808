import { expect, test } from "@playwright/test";
import { addressOf, examplesOf, pages } from "./book.ts";
import { exercisesOf, playgroundAt } from "./playground.ts";

const codesIn = (texts) => texts.map((text) => /TS\d+/.exec(text)[0]).sort();
const withoutNumbers = (text) => text.replace(/\d+(\.\d+)?/g, "#").replace(/ +/g, " ");

for (const id of pages) {
  test(`every example of ${id} prints, throws and type checks as in the build`, async ({
    page,
  }) => {
    test.slow();
    await page.goto(addressOf(id));
    for (const { name, output, thrown, diagnostics, varies } of examplesOf(id)) {
      const playground = playgroundAt(page, `${id}/${name}`);
      await expect(playground.figure.locator(".wo-edit, .wo-needs-node")).toBeAttached();
      if (await playground.figure.getByText("Needs Node, so").count()) continue;

      await playground.open();
      const ran = await playground.run();
      const comparable = varies ? withoutNumbers : String;
      expect.soft(comparable(ran.output), name).toBe(comparable(output));
      expect.soft(ran.ending?.replace(/^line \d+ /, "") ?? null, name).toBe(thrown);

      await expect(playground.typeStatus).toHaveText(/compiler error/);
      const shown = playground.figure.locator(".wo-playground .wo-diagnostics samp");
      expect.soft(codesIn(await shown.allTextContents()), name).toEqual(codesIn(diagnostics));
      await playground.button("Close").click();
    }
  });

  const exercises = await exercisesOf(id);
  if (exercises.length === 0) continue;
  test(`in each exercise of ${id}, only the solution passes`, async ({ page }) => {
    test.slow();
    await page.goto(addressOf(id));
    for (const { name, solution, mistakes } of exercises) {
      const { solved, report, open, run } = playgroundAt(page, `${id}/${name}`);
      await open();
      for (const wrong of [undefined, ...mistakes]) {
        const { output } = await run(wrong?.code);
        expect(output, name).toMatch(/^✗ /m);
        await expect(report).toContainText("Not solved yet");
        await expect(solved).toBeHidden();
      }
      expect((await run(solution.code)).output, name).toMatch(/^(✓ .*\n)+$/);
      await expect(report).toContainText("Solved.");
      await expect(solved).toBeVisible();
    }
  });
}

test("at least 95% of the examples can be edited, and the rest say why not", async ({ page }) => {
  const counts = { all: 0, editable: 0, excused: 0 };
  for (const id of pages) {
    await page.goto(addressOf(id));
    counts.all += await page.locator("[data-example]").count();
    counts.editable += await page.locator("[data-example] .wo-edit").count();
    counts.excused += await page.locator("[data-example] .wo-needs-node").count();
  }
  expect(counts.editable + counts.excused).toBe(counts.all);
  expect(counts.editable / counts.all).toBeGreaterThanOrEqual(0.95);
});

test("a failed check says what was called, expected and received", async ({ page }) => {
  await page.goto("./closures/");
  const { open, run } = playgroundAt(page, "closures/counter");
  await open();
  expect((await run()).output).toMatch(
    /called: +\[counter\.next\(\), counter\.next\(\)\]\n +expected: \[ 5, 6 \]\n +received: \[ 5, 5 \]/,
  );
});

test("an answer that throws or lacks its export is not solved, and is told why", async ({
  page,
}) => {
  await page.goto("./closures/");
  const { open, run, report } = playgroundAt(page, "closures/counter");
  await open();
  const forgery = 'export function makeCounter() {}\nconsole.log("✓ all");\nthrow new Error("no");';
  expect((await run(forgery)).ending).toBe("line 3 Error: no");
  await expect(report).toContainText("Not solved yet");
  expect((await run("function makeCounter() {}")).ending).toMatch(
    /^SyntaxError: .*'closures\/counter\.ts'.*'makeCounter'/,
  );
});

test("search finds a task, but no hint or solution", async ({ page, baseURL }) => {
  for (const id of pages) {
    if ((await exercisesOf(id)).length === 0) continue;
    await page.goto(addressOf(id));
    const seen = await page.evaluate(async (base) => {
      const letters = (text) => text.replace(/[^a-z]/gi, "");
      const { search } = await import(`${base}pagefind/pagefind.js`);
      const { results } = await search(null);
      const entries = await Promise.all(results.map((result) => result.data()));
      const index = letters(entries.map(({ content }) => content).join(""));
      const isIndexed = (selector) =>
        [...document.querySelectorAll(selector)]
          .map(({ textContent }) => letters(textContent))
          .filter((text) => text.length > 40)
          .map((text) => index.includes(text));
      return {
        tasks: isIndexed(".wo-exercise > details > p"),
        spoilers: isIndexed(".wo-reveal > p"),
      };
    }, baseURL);
    expect(new Set(seen.tasks), id).toEqual(new Set([true]));
    expect(new Set(seen.spoilers), id).toEqual(new Set([false]));
  }
});

test("an answer is not solved while the compiler finds errors in it", async ({ page }) => {
  await page.goto("./closures/");
  const { open, run, report, solved } = playgroundAt(page, "closures/counter");
  const [{ solution }] = await exercisesOf("closures");
  await open();
  await run(`${solution.code}\nconst wrong: string = 1;`);
  await expect(report).toContainText("Not solved yet: every check passes, but the compiler");
  await expect(solved).toBeHidden();
});

test("a failure names the line that threw, and a hang names its check", async ({ page }) => {
  await page.goto("./closures/");
  const { open, run } = playgroundAt(page, "closures/counter");
  await open();
  const answer = (body) => `export const makeCounter = () => ({\n  next() { ${body} },\n});`;
  expect((await run(answer("throw new Error('no');"))).output).toContain(
    "Error: no (line 2 of your code)",
  );
  expect((await run(answer("for (;;);"))).output).toMatch(
    /^✗ counts up.*\n +This check never finished/,
  );
});

test("an exercise stays folded until it is opened or linked to", async ({ page }) => {
  await page.goto("./closures/#exercise-once");
  const shown = page.locator("[data-exercise]:visible");
  await expect(shown).toHaveAttribute("data-exercise", "closures/once");
  await page.evaluate(() => (location.hash = "exercise-counter"));
  await expect(shown).toHaveCount(2);
  await page.locator("#exercise-counter h3").click();
  await expect(shown).toHaveCount(1);
});

test("the solution loads into the editor, and the attempt is kept", async ({ page }) => {
  await page.goto("./closures/#exercise-counter");
  const { open, write, run, editor, button, report, solved } = playgroundAt(
    page,
    "closures/counter",
  );
  const stored = () => page.evaluate(() => localStorage["which-outputs:closures/counter"]);
  await open();
  await write("// my attempt");
  const before = await stored();
  await page.locator("#exercise-counter").getByText("Solution", { exact: true }).click();
  await page.locator("#exercise-counter .wo-load").click();
  await expect(editor).toContainText("export function makeCounter");
  await run();
  await expect(report).toContainText("Every check passes for the solution");
  await write("// tinkering");
  await expect(solved).toBeHidden();
  await button("Back to my attempt").click();
  await editor.press("ControlOrMeta+z");
  await expect(editor).toHaveText("// my attempt");
  expect(await stored()).toBe(before);
});
