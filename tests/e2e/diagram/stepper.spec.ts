import { expect, test } from "@playwright/test";
import { axeViolations } from "../support/axe.ts";

const button = (within, name) => within.getByRole("button", { name });

const generators = "./generators-and-coroutines/";

async function stepThrough(page, name = "make-adder", address = "./closures/") {
  await page.goto(address);
  await page.locator(`#${name} [data-recording]`).click();
  const stepper = page.getByRole("dialog", { name: `Step through ${name}.ts` });
  await expect(stepper.getByRole("status")).toContainText("Step 1 of");
  return stepper;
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

test("draws a timeline without JavaScript, within 360 px", async ({ browser, baseURL }) => {
  const viewport = { width: 360, height: 700 };
  const page = await browser.newPage({ baseURL, viewport, javaScriptEnabled: false });
  await page.goto(generators);
  await expect(page.locator("#take-order .wo-crossing")).toHaveText([
    "next()",
    'yield "How many cups?"',
    "next(2)",
    "return {total: 6}",
  ]);
  const labels = await page.locator("#await-by-hand :is(.wo-exit, .wo-lanes *) > span").all();
  expect(labels).not.toEqual([]);
  for (const label of labels) {
    const { x, width } = await label.boundingBox();
    expect([x >= 0, x + width <= 360], await label.textContent()).toEqual([true, true]);
  }
  await page.close();
});

test("prints the page, even while stepping", async ({ page }) => {
  const stepper = await stepThrough(page);
  await page.emulateMedia({ media: "print" });
  await expect(stepper).toBeHidden();
  await expect(page.locator("#make-adder .wo-box:visible")).toHaveCount(3);
  await expect(page.locator("#make-adder [data-recording]")).toBeHidden();
});

test("fetches the stepper and one recording, only when asked @sub-path", async ({ page }) => {
  const [recordings, scripts] = [[], []];
  page.on("response", (response) => {
    if (response.url().includes("_recordings")) recordings.push(response.status());
    if (response.url().endsWith(".js")) scripts.push(response.text());
  });
  const hasStepper = async () => (await Promise.all(scripts)).join().includes("output so far");
  await page.goto("./closures/");
  expect([recordings, await hasStepper()]).toEqual([[], false]);
  await page.locator("#make-adder [data-recording]").click();
  await expect(page.getByRole("slider")).toBeVisible();
  expect([recordings, await hasStepper()]).toEqual([[200], true]);
});

test("says so when a recording cannot be fetched, and tries again", async ({ page }) => {
  await page.route("**/_recordings/*", (route) => route.abort(), { times: 1 });
  await page.goto("./closures/");
  const opener = page.locator("#make-adder [data-recording]");
  await opener.click();
  await button(page, "Could not load. Try again").click();
  await expect(page.getByRole("slider")).toBeVisible();
  await expect(opener).toHaveText("Step through");
});

test("moves by buttons, keys and slider, stops at both ends, and gives the focus back @quick", async ({
  page,
}) => {
  const stepper = await stepThrough(page);
  const [status, slider] = [stepper.getByRole("status"), stepper.getByRole("slider")];
  await expect(button(stepper, "Next step")).toBeFocused();
  await expect(button(stepper, "Previous step")).toBeDisabled();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowRight");
  await expect(status).toContainText("Step 2 of");
  await button(stepper, "Next step").click();
  await expect(status).toContainText("Step 3 of");
  await button(stepper, "Previous step").click();
  await slider.press("ArrowLeft");
  await expect(status).toContainText("Step 1 of");
  await slider.press("End");
  await expect(status).toContainText("The run is over");
  await expect(button(stepper, "Next step")).toBeDisabled();
  await expect(stepper.locator("samp")).toHaveText("addFour(3): 7\naddTen(3): 13\n");

  await button(stepper, "Close").click();
  await expect(page.locator(".wo-stepper")).toHaveCount(0);
  await expect(page.locator("#make-adder [data-recording]")).toBeFocused();
});

test("steps over a call, and runs to a line by mouse and by keyboard", async ({ page }) => {
  const stepper = await stepThrough(page);
  const current = stepper.locator(".wo-current");
  await expect(current).toContainText("makeAdder(4)");
  await button(stepper, "Step over").click();
  await expect(current).toContainText("makeAdder(10)");
  await button(stepper, "Run to line 2").click();
  await expect(stepper.locator(".wo-running")).toContainText("amount10");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(current).toContainText("makeAdder(4)");
});

test("Back closes it and stays on the page, and Close leaves no entry behind", async ({ page }) => {
  await page.goto("./preface/");
  const stepper = await stepThrough(page);
  await page.goBack();
  await expect(stepper).toBeHidden();
  await expect(page).toHaveURL(/closures/);

  await page.locator("#make-adder [data-recording]").click();
  await button(stepper, "Close").click();
  await page.waitForFunction(() => !history.state?.stepper);
  await page.goBack();
  await expect(page).toHaveURL(/preface/);
});

test("goes from a line of output or a value to its step, and marks a name's variable @quick", async ({
  page,
}) => {
  const stepper = await stepThrough(page);
  const group = (name) => stepper.getByRole("group", { name });
  await page.keyboard.press("End");
  await button(group("output so far"), "addFour(3): 7").click();
  await expect(stepper.locator("samp")).toHaveText("addFour(3): 7");
  await expect(stepper.locator(".wo-new")).toHaveText("addFour(3): 7");
  await expect(stepper.locator(".wo-later")).toContainText("addTen(3): 13");

  await stepper.locator(".wo-value", { hasText: "amount10" }).click();
  await expect(stepper.locator(".wo-running")).toContainText("amount10");
  await expect(group("Picture")).toContainText("amount holds 10 (changed)");
  await expect(group("Picture")).toContainText("module scope: on the call stack");

  await stepper.locator("[data-column]", { hasText: "addFour" }).first().hover();
  await expect(stepper.locator(".wo-marked + text")).toHaveText(["addFour"]);

  await group("Picture").press("Enter");
  await page.keyboard.press("Enter");
  await expect(group("Picture")).toContainText(/addFour holds [^;]*\(changed\)/);
});

test("centres and enlarges a small picture, which can be zoomed and dragged", async ({ page }) => {
  const stepper = await stepThrough(page);
  await page.keyboard.press("End");
  const pane = stepper.getByRole("group", { name: "Picture" });
  const svg = pane.locator("svg");
  const [frame, fitted] = [await pane.boundingBox(), await svg.boundingBox()];
  const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  expect(middle(fitted)).toEqual(middle(frame).map((each) => expect.closeTo(each, -1)));
  expect(await svg.evaluate((each) => each.getScreenCTM().a)).toBeGreaterThan(1.2);

  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("+");
  const zoomed = await svg.boundingBox();
  expect(zoomed.width).toBeGreaterThan(frame.width);
  const [x, y] = middle(frame);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 30, y, { steps: 3 });
  await page.mouse.up();
  expect((await svg.boundingBox()).x).toBeCloseTo(zoomed.x - 30, -1);
  await expect(button(stepper, "Next step")).toBeDisabled();
  await button(stepper, "Fit").click();
  expect(await svg.boundingBox()).toEqual(fitted);
});

test.describe("by touch", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true });
  test("a tap on a name marks its variable, and a pinch zooms", async ({ page }) => {
    const stepper = await stepThrough(page);
    await page.keyboard.press("End");
    await stepper.locator("[data-column]", { hasText: "addTen" }).first().tap();
    await expect(stepper.locator(".wo-marked + text")).toHaveText(["addTen"]);
    await expect(button(stepper, "Next step")).toBeDisabled();

    const svg = stepper.locator(".wo-picture > svg");
    const { y, width } = await svg.boundingBox();
    const session = await page.context().newCDPSession(page);
    for (const [type, spread] of [
      ["touchStart", 40],
      ["touchMove", 60],
      ["touchMove", 80],
    ]) {
      const touchPoints = [-spread, spread].map((x) => ({ x: 195 + x, y: y + 20 }));
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect.poll(async () => (await svg.boundingBox()).width / width).toBeCloseTo(2, 1);
  });
});

test("opens a timeline on its own view, which follows the step and shows what waits", async ({
  page,
}) => {
  const stepper = await stepThrough(page, "await-by-hand", generators);
  await button(stepper, /Run to line .*promise\.then/).click();
  await button(stepper, "Next step").click();
  await expect(stepper.getByRole("group", { name: "microtasks" })).toContainText("sendIn");
  await button(stepper, /Run to line .*return tea/).click();
  await expect(stepper.locator("[aria-current]")).toContainText("return 7");
  expect(await axeViolations(page, { include: ".wo-stepper" })).toEqual([]);
  await button(stepper, "Scopes").click();
  await expect(stepper.locator(".wo-running")).toContainText("cake4");
});

for (const [colorScheme, width, height] of [
  ["light", 1366, 650],
  ["dark", 390, 660],
]) {
  test(`fits ${width} px and is accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    const stepper = await stepThrough(page, "two-stacks");
    await stepper.getByRole("slider").fill("13");
    for (const part of ["current", "running", "controls", "status", "printed"]) {
      await expect(stepper.locator(`.wo-${part}`).first()).toBeInViewport({ ratio: 0.99 });
    }
    expect(await axeViolations(page, { include: ".wo-stepper" })).toEqual([]);
  });
}
