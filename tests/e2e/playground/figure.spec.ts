import { expect, test } from "@playwright/test";
import { openScratch, playgroundAt, scratch, stallTypeChecker } from "../support/playground.ts";

test.beforeEach(({ page }) => stallTypeChecker(page));

test("Run's output takes the place of the book's", async ({ page }) => {
  await page.goto(scratch.page);
  const { figure, run } = playgroundAt(page, scratch.address);
  await run();
  await expect(figure.locator(".wo-output:visible")).toHaveText([/^your run outputs/]);
});

test("an example has five tab stops", async ({ page }) => {
  await page.goto(scratch.page);
  const figure = page.locator("#make-adder");
  await figure.getByRole("button", { name: "Run" }).focus();
  let stops = 0;
  for (; await figure.evaluate((each) => each.matches(":focus-within")); stops++) {
    await page.keyboard.press("Tab");
  }
  expect(stops).toBe(5);
});

test("a guess that has been given away does not count, even after a reload", async ({ page }) => {
  const controls = {
    "#which-drink": ".wo-run-now",
    "#ticket-machines": ".wo-prediction > summary",
    "#stale-closure": ".wo-step",
  };
  await page.goto("./closures/");
  for (const [id, control] of Object.entries(controls)) {
    await page.locator(id).locator(control).click();
  }
  await page.reload();
  for (const figure of Object.keys(controls).map((id) => page.locator(id))) {
    await figure.getByRole("radio").first().check();
    await figure.getByRole("button", { name: "Check" }).click();
    await expect(figure).toContainText(/not counted.*Try one like it/s);
  }
  await expect(page.locator(".wo-finish")).toContainText(/Guesses0 of/);
});

test("an attempt is in view after a reload, and when its exercise is unfolded later", async ({
  page,
  context,
}) => {
  await page.goto(scratch.page);
  const exercise = playgroundAt(page, "closures/once");
  await exercise.open();
  await exercise.write("// my attempt");
  await page.reload();
  await expect(exercise.editor.getByText("my attempt")).toBeInViewport();

  const later = await context.newPage();
  await later.goto(scratch.page);
  await later.locator("#exercise-once summary").first().click();
  await expect(playgroundAt(later, "closures/once").editor).toHaveText("// my attempt");
});

test("an attempt that goes to the playground comes back with its changes @sub-path", async ({
  page,
}) => {
  await page.goto(scratch.page);
  const exercise = playgroundAt(page, "closures/once");
  await exercise.open();
  await exercise.write("// begun in the chapter");
  await exercise.button("Open in playground").click();
  await page.waitForURL(/playground/);
  await page.locator(".cm-content").press("ControlOrMeta+End");
  await page.keyboard.insertText(", and went on");
  await page.getByRole("link", { name: "Back to the exercise" }).click();
  await expect(exercise.editor).toHaveText("// begun in the chapter, and went on");
  await expect(exercise.editor).toBeInViewport();
});

test("the first edit asks the browser to keep the reader's work", async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  const { write } = await openScratch(page);
  expect(await page.evaluate("asked")).toBe(0);
  await write("// one");
  await write("// two");
  expect(await page.evaluate("asked")).toBe(1);
});
