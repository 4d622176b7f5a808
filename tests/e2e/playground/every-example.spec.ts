import { expect, test } from "@playwright/test";
import { addressOf, examplesOf, pages, withoutNumbers } from "../support/book.ts";
import { exercisesOf, playgroundAt } from "../support/playground.ts";

const codesIn = (texts) => texts.map((text) => /TS\d+/.exec(text)[0]).sort();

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

  const exercises = exercisesOf(id);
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
