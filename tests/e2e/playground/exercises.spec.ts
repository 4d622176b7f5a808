import { expect, test } from "@playwright/test";
import { addressOf, pages } from "../support/book.ts";
import { exercisesOf, playgroundAt } from "../support/playground.ts";

test("a failure shows one case and its cause, then hints, then the way on @quick", async ({
  page,
}) => {
  await page.goto("./closures/");
  const { open, run, report, button } = playgroundAt(page, "closures/greeters");
  const exercise = page.locator("#exercise-greeters");
  await open();
  await run();
  await expect(report.locator(".wo-case:visible")).toHaveText(
    /makeGreeters\(\["Ada", "Bob"\]\);\s*first\?\.\(\);expected'Hello, Ada'received'Hello, Bob'$/,
  );
  await expect(report.locator(".wo-cause")).toContainText("one shared variable");
  await expect(report.locator(".wo-cause")).toBeInViewport();
  await expect(exercise.getByText("✗ not yet")).toBeVisible();

  await button("Step through this case").click();
  await expect(page.getByRole("dialog").getByRole("status").first()).toContainText("Hello, Bob");
  await expect(page.getByRole("dialog")).not.toContainText(/reach|assign/);
  await page.keyboard.press("Escape");

  const hints = exercise.locator(".wo-hint > p:visible");
  await expect(exercise.getByText("Hint 2 of 2")).toBeHidden();
  await button("Give me a hint").click();
  await expect(hints).toHaveCount(1);
  await button("Another hint").click();
  await expect(hints).toHaveCount(2);
  await button("Show the solution").click();
  await expect(exercise.locator(".wo-load")).toBeVisible();

  await run(exercisesOf("closures").find(({ name }) => name === "greeters").solution.code);
  await expect(exercise.getByText("✗ not yet")).toBeHidden();
  await report.getByRole("link", { name: /^Next exercise/ }).click();
  await expect(page.locator("#exercise-greeters + .wo-exercise > details")).toHaveAttribute("open");
});

test("a promise that is received is shown as one", async ({ page }) => {
  await page.goto("./async-and-await/");
  const { open, run, report } = playgroundAt(page, "async-and-await/load-together");
  await open();
  await run("export const loadAll = async (pages, load) => pages.map(load);");
  await expect(report.locator(".wo-case:visible dd").last()).toHaveText(
    /^\[ Promise \{ <pending> \}/,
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
    if (exercisesOf(id).length === 0) continue;
    await page.goto(addressOf(id));
    const seen = await page.evaluate(async (base) => {
      const letters = (text) => text.replace(/[^a-z]/gi, "");
      const sections = await (await fetch(`${base}search.json`)).json();
      const index = letters(sections.map(({ text }) => text).join(""));
      const isIndexed = (selector) =>
        [...document.querySelectorAll(selector)]
          .map(({ textContent }) => letters(textContent))
          .filter((text) => text.length > 40)
          .map((text) => index.includes(text));
      return {
        tasks: isIndexed(".wo-exercise > details > p"),
        spoilers: isIndexed(":is(.wo-reveal, [data-cause]) > p"),
      };
    }, baseURL);
    expect(new Set(seen.tasks), id).toEqual(new Set([true]));
    expect(new Set(seen.spoilers), id).toEqual(new Set([false]));
  }
});

test("an answer is not solved while the compiler finds errors in it", async ({ page }) => {
  await page.goto("./closures/");
  const { open, run, report, solved } = playgroundAt(page, "closures/counter");
  const { solution } = exercisesOf("closures").find(({ name }) => name === "counter");
  await open();
  await run(`${solution.code}\nconst wrong: string = 1;`);
  await expect(report).toContainText("Not solved yet: every check passes, but the compiler");
  await expect(solved).toBeHidden();
});

test("a failure names the line that threw, and a hang names its check", async ({ page }) => {
  await page.goto("./closures/");
  const { open, run, report } = playgroundAt(page, "closures/counter");
  await open();
  const answer = (body) => `export const makeCounter = () => ({\n  next() { ${body} },\n});`;
  await run(answer("throw new Error('no');"));
  await expect(report).toContainText("Error: no (line 2 of your code)");
  await run(answer("for (;;);"));
  await expect(report).toContainText(/counts up[^]*counter\.next\(\);[^]*never finished/);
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

test("the solution loads into the editor, and the attempt is kept @quick", async ({
  page,
  context,
}) => {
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

  await page.locator("#exercise-counter .wo-load").click();
  const otherTab = await context.newPage();
  await otherTab.goto("./closures/");
  const other = playgroundAt(otherTab, "closures/counter");
  await other.open();
  await other.write("// from another tab");
  await expect.poll(stored).toContain("from another tab");
  await expect(editor).toContainText("export function makeCounter");
  await button("Back to my attempt").click();
  await expect(editor).toHaveText("// from another tab");
});
