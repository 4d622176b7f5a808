import { expect, test } from "@playwright/test";
import { addressOf, pages } from "../support/book.ts";
import { guess } from "../support/guess.ts";

test("a wrong guess is explained and keeps the answer back, and a right one opens it @quick", async ({
  page,
}) => {
  await page.goto("./closures/");
  const figure = page.locator("#which-drink");
  const feedback = figure.locator(".wo-feedback:visible");
  await figure.getByRole("button", { name: "Check" }).click();
  await expect(feedback).toHaveCount(0);

  await guess(page, "tea");
  await expect(feedback).toContainText(/Not this one\W+\w/);
  await expect(figure.locator(".wo-answer")).toBeHidden();
  await guess(page, "coffee");
  await expect(feedback).toHaveText("Right.");
  await expect(figure.locator(".wo-answer")).toBeVisible();
});

test("a wrong guess leads to the stepper", async ({ page }) => {
  await page.goto("./closures/");
  await guess(page, "water");
  await page.getByRole("button", { name: "Step through it" }).click();
  await expect(page.getByRole("button", { name: "Next step" })).toBeVisible();
});

test("the answer can be seen without a guess", async ({ page }) => {
  await page.goto("./closures/");
  await page.locator("#which-drink .wo-prediction > summary").click();
  await expect(page.locator("#which-drink .wo-answer")).toBeVisible();
});

test("neither the place nor the length of the right choice gives it away", async ({ page }) => {
  const guesses = [];
  for (const id of pages) {
    await page.goto(addressOf(id));
    const read = (forms) =>
      forms.map((form) => {
        const inputs = [...form.querySelectorAll("input")];
        const { choice } = form.querySelector(".wo-right").dataset;
        const lengths = inputs.map((input) => input.parentElement.textContent.length);
        return { lengths, right: inputs.findIndex(({ value }) => value === choice) };
      });
    guesses.push(...(await page.locator(".wo-guess").evaluateAll(read)));
  }
  const strategies = {
    first: () => [0],
    second: () => [1],
    last: (lengths) => [lengths.length - 1],
    longest: (lengths) => [...lengths.keys()].filter((at) => lengths[at] === Math.max(...lengths)),
    shortest: (lengths) => [...lengths.keys()].filter((at) => lengths[at] === Math.min(...lengths)),
  };
  for (const [name, pick] of Object.entries(strategies)) {
    const wins = guesses.map(
      ({ lengths, right }) => pick(lengths).includes(right) / pick(lengths).length,
    );
    expect(wins.reduce((a, b) => a + b) / wins.length, name).toBeLessThan(0.5);
  }
});
