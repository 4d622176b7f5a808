import { expect, test } from "@playwright/test";
import { axeViolations } from "../support/axe.ts";
import { guess } from "../support/guess.ts";
import { phoneFaults } from "../support/phone.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const twin = (page) => page.locator(".wo-twin");

async function answer(page, text) {
  await twin(page).getByRole("textbox").fill(text);
  await page.keyboard.press("Enter");
}

test("a missed guess offers its twin, and a missed twin opens the review @quick @sub-path", async ({
  page,
}) => {
  await page.goto("./closures/");
  await expect(page.locator("main")).not.toContainText("makeLight");
  await guess(page, "tea");
  await press(page, "Try one like it");
  await answer(page, "red");
  await expect(twin(page)).toContainText(/green.*Not quite/s);

  await page.goto("./review/");
  await press(page, "Start");
  await expect(twin(page)).toContainText("Question 1 of 1");
  await answer(page, ' "green" ');
  await expect(twin(page)).toContainText("Right.");
  await press(page, "Finish");
  await expect(page.locator("main")).toContainText(/1 of 1 right.*Nothing is due/s);

  await page.clock.setFixedTime(Date.now() + 25 * 60 * 60 * 1000);
  await page.reload();
  await expect(page.locator("main")).toContainText("One question is ready.");
});

test("a miss leads to the stepper and the lesson, by keyboard on a phone @sub-path", async ({
  page,
  baseURL,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./review/");
  await page.getByText("Practise one chapter").press("Enter");
  await page.getByRole("button", { name: "Closures", exact: true }).press("Enter");
  await expect(twin(page).getByRole("textbox")).toBeFocused();
  await page.keyboard.type("<b>red</b>\n");
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(phoneFaults)).toEqual([]);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator(".wo-stepper")).toContainText("makeLight");
  await page.keyboard.press("Escape");
  await expect(twin(page).getByRole("link")).toHaveJSProperty(
    "href",
    `${baseURL}closures/#which-drink`,
  );
  await press(page, "Next question");
  await expect(twin(page)).toContainText("Question 2 of");
});

test("with storage blocked, guesses and twins work and say that they are not saved", async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    }),
  );
  await page.goto("./closures/");
  await guess(page, "tea");
  await expect(page.locator("#which-drink")).toContainText("storage is blocked or full");
  await press(page, "Try one like it");
  await answer(page, "green");
  await expect(twin(page)).toContainText(/Right\..*storage is blocked or full/s);
  for (const address of ["./review/", "./your-progress/"]) {
    await page.goto(address);
    await expect(page.locator("main")).toContainText("storage is blocked or full");
  }
});
