import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { addressOf, pages } from "./book.ts";

const button = (within, name) => within.getByRole("button", { name });

async function stepThrough(page, name = "make-adder") {
  await page.goto("./closures/");
  const figure = page.locator(`#${name}`);
  await button(figure, "Step through").click();
  await expect(figure.getByRole("status")).toContainText("Step 1 of");
  return figure;
}

test("draws the last state without JavaScript, in pictures and in words", async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false });
  await page.goto("./closures/");
  const diagram = page.locator("#make-adder .wo-diagram");
  await expect(diagram.locator(".wo-box:visible")).toHaveText([
    /addFour.*addTen/,
    /amount4/,
    /amount10/,
  ]);
  await expect(diagram.getByRole("listitem").first()).toContainText("keeps makeAdder scope 2");
  await expect(button(diagram, "Step through")).toBeHidden();
  await page.close();
});

test("prints the still picture, even while stepping", async ({ page }) => {
  const figure = await stepThrough(page);
  await page.emulateMedia({ media: "print" });
  await expect(figure.locator(".wo-box:visible")).toHaveCount(3);
  await expect(figure.locator(".wo-diagram").getByRole("button")).toHaveCount(0);
});

test("fetches the stepper and one recording, only when asked @sub-path", async ({ page }) => {
  const fetched = [];
  page.on("response", (response) => {
    if (/_recordings|stepper/.test(response.url())) fetched.push(response.status());
  });
  await page.goto("./closures/");
  expect(fetched).toEqual([]);
  await button(page.locator("#make-adder"), "Step through").click();
  await expect(page.locator("#make-adder").getByRole("slider")).toBeVisible();
  expect(fetched).toEqual([200, 200]);
});

test("says so when a recording cannot be fetched, and tries again", async ({ page }) => {
  await page.route("**/_recordings/*", (route) => route.abort(), { times: 1 });
  await page.goto("./closures/");
  const figure = page.locator("#make-adder");
  await button(figure, "Step through").click();
  await button(figure, "Could not load. Try again").click();
  await expect(figure.getByRole("slider")).toBeVisible();
});

test("moves by buttons, arrow keys and slider, and stops at both ends", async ({ page }) => {
  const figure = await stepThrough(page);
  const [status, slider] = [figure.getByRole("status"), figure.getByRole("slider")];
  await expect(button(figure, "Next step")).toBeFocused();
  await expect(button(figure, "Previous step")).toBeDisabled();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowRight");
  await expect(status).toContainText("Step 2 of");
  await button(figure, "Next step").click();
  await expect(status).toContainText("Step 3 of");
  await button(figure, "Previous step").click();
  await slider.press("ArrowLeft");
  await expect(status).toContainText("Step 1 of");
  await slider.press("End");
  await expect(status).toContainText("The run is over");
  await expect(button(figure, "Next step")).toBeDisabled();
  await expect(figure.locator(".wo-stepper samp")).toHaveText("addFour(3): 7\naddTen(3): 13\n");

  await slider.fill("2");
  await button(figure, "Stop stepping").click();
  await expect(figure.locator(".wo-box:visible")).toHaveCount(3);
  await expect(figure.locator(".wo-current")).toHaveCount(0);
});

test("marks the line and the change, and gives the stack, the output and the words", async ({
  page,
}) => {
  const figure = await stepThrough(page);
  await figure.getByRole("slider").fill("13");
  const stepper = figure.locator(".wo-stepper");
  const line = "return (n) => n + amount;";
  await expect(figure.locator(".wo-current")).toHaveText(line);
  await expect(stepper.getByRole("status")).toContainText(`The call returns at line 2 ${line}`);
  await expect(stepper.locator(".wo-changed:visible + text")).toHaveText(["returns"]);
  await expect(stepper.getByRole("definition")).toHaveText(["module › (n) => …", "addFour(3): 7"]);
  await expect(stepper.getByRole("listitem").nth(1)).toContainText(
    "lies inside makeAdder scope 2; n holds 3; returns 13 (changed)",
  );
});

for (const colorScheme of ["light", "dark"]) {
  test(`has an accessible stepper in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const figure = await stepThrough(page, "two-stacks");
    await figure.getByRole("slider").fill("12");
    const { violations } = await new AxeBuilder({ page }).include("#two-stacks").analyze();
    expect(violations).toEqual([]);
  });
}

/** Runs in the page, and measures the still picture and every step as the browser drew them. */
function faultsIn(diagram) {
  const faults = new Set();
  const places = new Map();
  const sampled = {};
  const pointsOn = (path) =>
    (sampled[path.getAttribute("d")] ??= Array.from(
      { length: path.getTotalLength() / 5 },
      (_, index) => path.getPointAtLength(5 * index),
    ));
  function inspect(picture) {
    const svg = [...picture.querySelectorAll("svg")].find((each) => each.checkVisibility());
    if (12 * svg.getScreenCTM().a < 11) faults.add("text is under 11 px");
    if (picture.querySelectorAll("li").length !== svg.querySelectorAll(".wo-box").length) {
      faults.add("a box has no words");
    }
    const toScreen = svg.getScreenCTM();
    const points = [...svg.querySelectorAll(".wo-shaft")]
      .flatMap(pointsOn)
      .map((point) => point.matrixTransform(toScreen));
    for (const box of svg.querySelectorAll(".wo-box")) {
      const frame = box.firstElementChild.getBoundingClientRect();
      let previous;
      for (const text of box.querySelectorAll("text")) {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const isUnder = ({ x, y }) => x > left && x < right && y > top && y < bottom;
        const collides = previous && Math.abs(previous.top - top) < 4 && previous.right > left;
        if (points.some(isUnder)) faults.add(`an arrow crosses ${text.textContent}`);
        if (left < frame.left || right > frame.right || collides)
          faults.add(`${text.textContent} does not fit`);
        previous = { top, right };
      }
      if (picture.matches(".wo-still")) continue;
      const place = [frame.left, frame.top - diagram.getBoundingClientRect().top];
      const first = places.get(box.dataset.box) ?? place;
      if (place.some((n, axis) => Math.abs(n - first[axis]) > 2)) faults.add("a box moves");
      places.set(box.dataset.box, first);
    }
  }
  const slider = diagram.querySelector("input");
  if (!slider) inspect(diagram.querySelector(".wo-picture"));
  for (let step = 1; step <= slider?.max; step++) {
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
    inspect(diagram.querySelector(".wo-stepper .wo-picture"));
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");
  return [...faults];
}

for (const width of [360, 1280]) {
  test(`keeps every step of every diagram legible and still at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    let seen = 0;
    for (const id of pages) {
      await page.goto(addressOf(id));
      await page
        .locator(".wo-prediction")
        .evaluateAll((all) => all.forEach((each) => (each.open = true)));
      for (const diagram of await page.locator(".wo-diagram").all()) {
        const name = await diagram.evaluate((element) => element.closest("figure").id);
        expect.soft(await diagram.evaluate(faultsIn), name).toEqual([]);
        await button(diagram, "Step through").dispatchEvent("click");
        await expect(diagram.getByRole("slider")).toBeVisible();
        expect.soft(await diagram.evaluate(faultsIn), `${name}, stepping`).toEqual([]);
        seen++;
      }
    }
    expect(seen).toBeGreaterThanOrEqual(16);
  });
}
