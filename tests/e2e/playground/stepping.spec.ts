import { expect, test } from "@playwright/test";
import { phoneFaults } from "../support/phone.ts";
import { exercisesOf, openScratch, playgroundAt, stallTypeChecker } from "../support/playground.ts";

test.beforeEach(({ page }) => stallTypeChecker(page));

const stepButtons = (figure) => figure.getByRole("button", { name: "Step through", exact: true });

/** Presses the figure's one button, and reads the stepper at its last step. */
async function lastStep(figure) {
  await stepButtons(figure).click();
  return readAndClose(figure.page());
}

async function readAndClose(page) {
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("slider").press("End");
  const seen = await dialog.evaluate((element) => ({
    title: element.querySelector("h2").textContent,
    view: element.dataset.view,
    steps: Number(element.querySelector("[type=range]").max),
    count: element.querySelector(".wo-count").textContent,
    code: element.querySelector(".wo-source").textContent,
    picture: element.querySelector(".wo-view").textContent,
    output: element.querySelector(".wo-printed samp").textContent,
    ending: element.querySelector(".wo-ending")?.textContent,
  }));
  await page.keyboard.press("Escape");
  return seen;
}

test("a listing is stepped through without the editor, and Run loads no recorder @sub-path", async ({
  page,
}) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto("./closures/");
  const { figure, run } = playgroundAt(page, "closures/loop-factory");
  const { output } = await run();
  expect(requests.join()).not.toMatch(/link-recorded|step-through/);
  expect(await lastStep(figure)).toMatchObject({ title: "loop-factory.ts", output });
  await expect(stepButtons(figure)).toBeFocused();
  for (const name of ["step-through", "link-recorded"]) expect(requests.join()).toContain(name);
  expect(requests.join()).not.toMatch(/language-worker|workbench/);
});

test("each figure that runs shows one Step through, folded or unfolded", async ({ page }) => {
  await page.goto("./closures/");
  const counts = () =>
    page.locator("figure:has(.wo-run-now)").evaluateAll((figures) =>
      figures.map((figure) => {
        const buttons = [...figure.querySelectorAll(".wo-step, [data-recording]")];
        return buttons.filter((button) => button.checkVisibility()).length;
      }),
    );
  await page
    .locator(".wo-exercise > details")
    .evaluateAll((all) => all.forEach((each) => (each.open = true)));
  await page
    .locator("details:has(figure)")
    .evaluateAll((all) => all.forEach((each) => (each.open = true)));
  expect(new Set(await counts())).toEqual(new Set([1]));
  await page
    .locator(".wo-prediction")
    .evaluateAll((all) => all.forEach((each) => (each.open = true)));
  expect(new Set(await counts())).toEqual(new Set([1]));
});

test("an edit is stepped through, with its output as it stood at each step", async ({ page }) => {
  const { figure, write } = await openScratch(page);
  await write(
    `const mine = (async () => "é😀")();\nconsole.log(mine);\nconsole.log("next");\nnull.x;`,
  );
  await stepButtons(figure).click();
  const dialog = page.getByRole("dialog");
  const outputs = new Set();
  for (let left = Number(await dialog.getByRole("slider").getAttribute("max")); left > 0; left--) {
    outputs.add(await dialog.locator(".wo-printed samp").textContent());
    await page.keyboard.press("ArrowRight");
  }
  expect([...outputs]).toEqual(["", "Promise { 'é😀' }\n", "Promise { 'é😀' }\nnext\n"]);
  const { picture, ending } = await readAndClose(page);
  expect(picture).toContain("mine");
  expect(ending).toMatch(/^The code threw TypeError/);
});

test("code that needs the full compiler is stepped through by its own lines", async ({ page }) => {
  const { figure, write } = await openScratch(page);
  await write(`const same = (made: any) => made;\n@same class A { z = 1; }\nconsole.log(new A());`);
  expect((await lastStep(figure)).output).toBe("A { z: 1 }\n");
  await write(`class B { z = 1; constructor(readonly x: number) {} }\nconsole.log(new B(2));`);
  expect((await lastStep(figure)).output).toBe("B { x: 2, z: 1 }\n");
});

test("an endless run shows its first 1,000 steps, and Stop shows a waiting one's so far", async ({
  page,
}) => {
  const { figure, write, button } = await openScratch(page);
  await write("let turns = 0;\nwhile (true) turns++;");
  expect(await lastStep(figure)).toMatchObject({
    count: "Step 1,000 of the first 1,000",
    ending: "The recording stops here, but the run went on.",
  });

  await write(`console.log("so far");\nsetInterval(() => {}, 5000);\nself.isWaiting = true;`);
  await stepButtons(figure).click();
  await expect(figure.getByText("Stop shows the steps so far")).toBeVisible();
  // That notice goes by the clock, and on a busy machine the program may not have begun.
  const isWaiting = (worker) => worker.evaluate(() => self.isWaiting).catch(() => false);
  await expect.poll(() => Promise.all(page.workers().map(isWaiting))).toContain(true);
  await button("Stop").click();
  expect(await readAndClose(page)).toMatchObject({
    output: "so far\n",
    ending: "The recording stops here, but the run went on.",
  });
  await expect(button("Stop")).toBeDisabled();

  await stepButtons(figure).click();
  await expect(figure.getByText("Recording the run")).toBeVisible();
  await button("Reset").click();
  await expect(figure.getByText("Recording the run")).toHaveCount(0);
  expect((await lastStep(figure)).code).toContain("makeAdder");
});

test("code that cannot be recorded is run, with the reason", async ({ page }) => {
  const { figure, write, result } = await openScratch(page);
  await write(`const two = 2;\nconsole.log(eval("two"));`);
  await stepButtons(figure).click();
  expect((await result()).output).toBe("2\n");
  await expect(figure.locator(".wo-notice")).toHaveText(/no steps to show.*eval.*line 2/);

  await write("const = 1;");
  await stepButtons(figure).click();
  await expect(figure.locator(".wo-run .wo-thrown")).toContainText("line 1 SyntaxError");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a stepper that does not load is explained, and the code still runs", async ({ page }) => {
  await page.route("**/step-through*", (route) => route.abort());
  await page.goto("./closures/");
  const { figure, result } = playgroundAt(page, "closures/loop-factory");
  await stepButtons(figure).click();
  expect((await result()).output).not.toBe("");
  await expect(figure.locator(".wo-notice")).toContainText("could not be loaded");
});

test("an edit is drawn with the options of its fence", async ({ page }) => {
  await page.goto("./write-a-chapter/");
  const seen = {};
  for (const name of ["tally", "inherited", "turns"]) {
    const { figure, open, write } = playgroundAt(page, `write-a-chapter/${name}`);
    await open();
    // The second line is there because the sentence for the first names the prototype.
    await write("const child = Object.create({ handedDown: 1 });\nconst later = 1;");
    const { view, picture } = await lastStep(figure);
    seen[name] = [view, picture.includes("handedDown")];
  }
  expect(seen).toEqual({
    tally: ["scopes", false],
    inherited: ["scopes", true],
    turns: ["timeline", false],
  });
});

test("an attempt is stepped through as its first failing check calls it", async ({ page }) => {
  await page.goto("./closures/");
  const { figure, open, write, solved } = playgroundAt(page, "closures/counter");
  const attempt = async (before, next, reset = "count = start;") => {
    await write(
      `${before}\nexport function makeCounter(start: number) {\nlet count = start;\nreturn { next() { ${next} },\nreset() { ${reset} } };\n}`,
    );
    return lastStep(figure);
  };
  await open();

  const right = await attempt("", "return count++;");
  expect(right.title).toBe("counter.ts, passing “counts up from its own start”");
  await expect(solved).toBeHidden();

  const wrong = await attempt("", "return count++;", "count = 0;");
  expect(wrong.title).toBe("counter.ts, failing “begins again after a reset”");
  expect(wrong.ending).toBe("The check expected 5, and received 0.");

  const endless = await attempt("", "return count++;", "for (;;) count++;");
  expect(endless).toMatchObject({ title: wrong.title, steps: 1000 });

  const leftBehind = await attempt("let made = 0;", "return made++ < 7 ? count++ : 0;");
  expect(leftBehind.title).toMatch(/every check until it fails “begins again/);

  // Only the comparison with the model counts as far as this.
  const rare = await attempt("", "return count++ === start + 3 ? NaN : count - 1;");
  expect(rare.ending).toMatch(/received NaN/);
  expect(rare.steps).toBeLessThan(40);
});

test("every solution and mistake of a chapter can be stepped through", async ({ page }) => {
  await page.goto("./closures/");
  await page
    .locator(".wo-exercise details")
    .evaluateAll((all) => all.forEach((each) => (each.open = true)));
  for (const { name, mistakes } of exercisesOf("closures")) {
    const answers = await page
      .locator(`#exercise-${name} figure:has(.wo-step):not([data-exercise], [data-example])`)
      .all();
    expect(answers).toHaveLength(mistakes.length + 1);
    for (const figure of answers) {
      const isRight = (await figure.locator(".wo-badge").textContent()) === "passes the checks";
      expect((await lastStep(figure)).title, name).toMatch(isRight ? /passing/ : /failing|fails/);
    }
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test("a bar's buttons keep to one row, and are large enough", async ({ page }) => {
    await openScratch(page);
    await page
      .locator("main details")
      .evaluateAll((all) => all.forEach((each) => (each.open = true)));
    expect(await page.evaluate(phoneFaults)).toEqual([]);
    const misfits = await page
      .locator(".wo-actions")
      .evaluateAll(
        (all) =>
          all.filter(
            (each) => each.offsetHeight > 45 || each.getBoundingClientRect().right > innerWidth,
          ).length,
      );
    expect(misfits).toBe(0);
  });
});
