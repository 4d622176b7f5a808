import { expect, test } from "@playwright/test";
import { examplesOf } from "./support/book.ts";
import { exercisesOf, playgroundAt, scratch } from "./support/playground.ts";

test("a reader guesses, runs, edits, steps, solves, and finds it all after a reload @quick @sub-path", async ({
  page,
}) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const outputOf = (name) => examplesOf("closures").find((each) => each.name === name).output;
  const puzzle = page.locator("#which-drink");
  const example = playgroundAt(page, scratch.address);
  const exercise = playgroundAt(page, "closures/counter");
  await page.goto(scratch.page);

  await test.step("guess", async () => {
    await expect(puzzle.locator(".wo-answer")).toBeHidden();
    await puzzle.getByRole("radio", { name: outputOf("which-drink").trim() }).check();
    await puzzle.locator(".wo-guess").getByRole("button", { name: "Check" }).click();
    await expect(puzzle.locator(".wo-answer")).toBeVisible();
  });

  await test.step("run", async () => {
    expect(await example.run()).toEqual({ output: outputOf("make-adder"), ending: null });
  });

  await test.step("edit", async () => {
    await example.open();
    await example.write("const mine: string = 6;");
    await expect(example.typeStatus).toHaveText("1 compiler error");
    const { output } = await example.run("let mine = 6;\nmine *= 7;\nconsole.log(mine);");
    expect(output).toBe("42\n");
    await expect(example.typeStatus).toHaveText("No compiler errors");
  });

  await test.step("step", async () => {
    await example.button("Step through").click();
    const stepper = page.locator(".wo-stepper");
    await expect(stepper.locator(".wo-current")).toContainText("let mine");
    await stepper.getByRole("slider").press("End");
    await expect(stepper.locator(".wo-box").first()).toContainText(/mine.*42/s);
    await page.keyboard.press("Escape");
    await expect(stepper).toBeHidden();
  });

  await test.step("solve", async () => {
    const { solution } = exercisesOf("closures").find(({ name }) => name === "counter");
    await exercise.open();
    await exercise.run();
    await expect(exercise.report).toContainText("Not solved");
    await expect(exercise.solved).toBeHidden();
    await exercise.run(solution.code);
    await expect(exercise.solved).toBeVisible();
  });

  await test.step("reload", async () => {
    await page.reload();
    await expect(exercise.solved).toBeVisible();
    await example.open();
    await expect(example.editor).toContainText("mine *= 7");
    expect(await page.evaluate(() => localStorage["which-outputs:closures/which-drink"])).toContain(
      '"right":true',
    );
  });
  expect(errors).toEqual([]);
});
