import { expect, test } from "@playwright/test";
import { addressOf, examplesOf, pages } from "./book.ts";
import { exercisesOf, playgroundAt, stallTypeChecker } from "./playground.ts";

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
      await expect(playground.figure.locator(".wo-edit, .wo-needs-node")).toBeVisible();
      if (await playground.figure.getByText("Needs Node, so").isVisible()) continue;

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
    await stallTypeChecker(page);
    await page.goto(addressOf(id));
    for (const { name, solution, mistakes } of exercises) {
      const { figure, report, open, run } = playgroundAt(page, `${id}/${name}`);
      await open();
      for (const wrong of [undefined, ...mistakes]) {
        const { output } = await run(wrong?.code);
        expect(output, name).toMatch(/^✗ /m);
        await expect(report).toContainText("Not solved yet");
        await expect(figure.getByText("✓ solved")).toBeHidden();
      }
      expect((await run(solution.code)).output, name).toMatch(/^(✓ .*\n)+$/);
      await expect(report).toContainText("Solved.");
      await expect(figure.getByText("✓ solved")).toBeVisible();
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
      return { tasks: isIndexed(".wo-exercise > p"), spoilers: isIndexed(".wo-reveal > p") };
    }, baseURL);
    expect(new Set(seen.tasks), id).toEqual(new Set([true]));
    expect(new Set(seen.spoilers), id).toEqual(new Set([false]));
  }
});
