import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { addressOf, examplesOf, pages } from "../support/book.ts";
import { phoneFaults } from "../support/phone.ts";
import { openScratch, playgroundAt, scratch, stallTypeChecker } from "../support/playground.ts";

/** Each visible character of a listing or an editor, with its colour and its place in the figure. */
function characters(code) {
  const origin = code.closest(".wo-figure").getBoundingClientRect();
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  const found = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { 0: text, index } of node.data.matchAll(/\S/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const { x, y } = range.getBoundingClientRect();
      const { color } = getComputedStyle(node.parentElement);
      found.push({ text, color, x: x - origin.x, y: y - origin.y });
    }
  }
  return found;
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, hasTouch: width < 500 });

    test("the editor has the listing's places and colours", async ({ page }) => {
      await stallTypeChecker(page);
      await page.goto(scratch.page);
      const { figure, editor, open } = playgroundAt(page, scratch.address);
      await page.evaluate(() => document.fonts.ready);
      const before = await figure.locator(".expressive-code code").evaluate(characters);
      await open();
      // On a phone its type is larger, so that focusing it does not zoom the page.
      const isPhone = width < 500;
      const near = (value) => (isPhone ? expect.any(Number) : expect.closeTo(value, 0));
      if (isPhone) await expect(editor).toHaveCSS("font-size", "16px");
      expect(await editor.evaluate(characters)).toEqual(
        before.map((each) => ({ ...each, x: near(each.x), y: near(each.y) })),
      );
    });

    test("open editors pass axe and fit the screen", async ({ page }) => {
      const example = await openScratch(page);
      await example.run(`const n: number = "${"long ".repeat(30)}";\nconsole.table([n]);\nnull.x;`);
      await expect(example.typeStatus).toHaveText("2 compiler errors");
      const exercise = playgroundAt(page, "closures/counter");
      await exercise.open();
      await exercise.run();
      const { violations } = await new AxeBuilder({ page }).include(".wo-editing").analyze();
      expect(violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const scrolls = (all) => all.some((each) => each.scrollWidth > each.clientWidth);
      expect(await page.locator(".cm-scroller").evaluateAll(scrolls)).toBe(false);
      if (width < 500) expect(await page.evaluate(phoneFaults)).toEqual([]);
    });
  });
}

test("the keyboard alone opens, edits, runs, resets and leaves", async ({ page }) => {
  await page.goto(`${scratch.page}#make-adder`);
  const { figure, button, editor, result, report } = playgroundAt(page, scratch.address);
  const tabTo = async (target) => {
    await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  for (const name of ["Run", "Edit"]) await tabTo(button(name));
  await page.keyboard.press("Enter");
  await expect(editor).toBeFocused();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type('console.log("typed");');
  await page.keyboard.press("ControlOrMeta+Enter");
  expect((await result()).output).toBe("typed\n");
  await expect(figure.getByRole("status")).toContainText(["your run outputs: typed"]);

  await expect(figure.getByText("Escape, then Tab, leaves")).toBeVisible();
  await page.keyboard.press("Escape");
  for (const name of ["Run", "Step through", "Stop", "Reset"]) await tabTo(button(name));
  await page.keyboard.press("Space");
  await expect(editor).toContainText("makeAdder");
  await expect(report).toBeEmpty();
  await editor.press("ControlOrMeta+z");
  await expect(editor).toHaveText('console.log("typed");');
  await page.keyboard.press("Escape");
  for (const before of [figure.locator(".wo-more"), button("Close")]) {
    await page.keyboard.press("Shift+Tab");
    await expect(before).toBeFocused();
  }
});

test("the book's results stay apart from the reader's, and a prediction stays folded", async ({
  page,
}) => {
  await page.goto(scratch.page);
  for (const [address, isPrediction] of [
    [scratch.address, false],
    ["closures/which-drink", true],
  ]) {
    const { figure, open, run, button } = playgroundAt(page, address);
    const built = figure.locator(".wo-results .wo-output");
    await open();
    await run("console.log(0)");
    await expect(built).toBeHidden();
    await figure.getByText("What the book’s own code does").click();
    await expect(built).toBeVisible({ visible: !isPrediction });
    await button("Close").click();
    await expect(built).toBeVisible({ visible: !isPrediction });
    await expect(figure.locator(".expressive-code").first()).toBeVisible();
    await expect(figure.getByText("your run")).toHaveCount(0);
  }
});

test("a reader who repairs a compiler error sees it go @sub-path", async ({ page }) => {
  const id = pages.find((each) => examplesOf(each).some(({ diagnostics }) => diagnostics.length));
  const { name, diagnostics } = examplesOf(id).find((each) => each.diagnostics.length > 0);
  await page.goto(addressOf(id));
  const { figure, open, write, typeStatus } = playgroundAt(page, `${id}/${name}`);
  const message = figure.getByText(diagnostics[0].split(":")[0]).filter({ visible: true });
  await open();
  await expect(figure.locator(".cm-lintRange-error").first()).toBeVisible();
  await expect(message).toHaveCount(1);
  await write("export const repaired: number = 1;");
  await expect(typeStatus).toHaveText("No compiler errors");
  await expect(figure.locator(".cm-lintRange-error")).toHaveCount(0);
  await expect(message).toHaveCount(0);
});

test("the pointer or the keyboard shows a type, and members are offered", async ({ page }) => {
  const { figure, editor, write, typeStatus } = await openScratch(page);
  await write("const sizes = [1, 2].map(String);\nsizes");
  await expect(typeStatus).toHaveText("No compiler errors");
  const tooltip = figure.locator(".wo-type");
  await editor.press("ControlOrMeta+i");
  await expect(tooltip).toHaveText("const sizes: string[]");
  await editor.press("Escape");
  await expect(tooltip).toBeHidden();
  await editor.getByText("map").hover();
  await expect(tooltip).toContainText("Array<number>.map<string>");
  await page.keyboard.type(".toSo");
  await expect(figure.getByRole("option", { name: "toSorted" })).toBeVisible();
});

test("completions and signatures appear while typing, and Tab accepts or indents", async ({
  page,
}) => {
  const { figure, editor, write, typeStatus } = await openScratch(page);
  await write("const twice = (size: number, unit: string) => size * 2;\n");
  await expect(typeStatus).toHaveText("No compiler errors");
  await page.keyboard.type("twi");
  await expect(figure.getByRole("option", { name: "twice" })).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.type("(1, ");
  await expect(figure.locator(".wo-signature strong")).toHaveText("unit: string");
  await page.keyboard.press("End");
  await expect(figure.locator(".wo-signature")).toBeHidden();
  await page.keyboard.press("Tab");
  expect(await editor.locator(".cm-line").last().textContent()).toBe("  twice(1, )");
});

test("an example runs without the editor or the type checker being loaded", async ({ page }) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto(scratch.page);
  const { run, open, editor } = playgroundAt(page, scratch.address);
  expect((await run()).output).toBe("addFour(3): 7\naddTen(3): 13\n");
  await expect(editor).toHaveCount(0);
  const loaded = () =>
    ["workbench", "language-worker", "typescript-"].filter((name) =>
      requests.join().includes(name),
    );
  expect(loaded()).toEqual([]);

  // The control: these are still the files' names.
  await open();
  await expect.poll(loaded).toHaveLength(3);
});

test("Run works when the type checker does not load, and the page says so", async ({ page }) => {
  await page.context().route("**/language-worker*", (route) => route.abort());
  const { run, typeStatus } = await openScratch(page);
  await expect(typeStatus).toHaveText("Type checking is unavailable");
  expect((await run("console.log(1)")).output).toBe("1\n");
});

test("a failure to load the editor is explained, and leaves the listing", async ({ page }) => {
  await page.route("**/sources/*.json", (route) => route.abort());
  await page.goto(scratch.page);
  const { figure, button, open } = playgroundAt(page, scratch.address);
  await button("Edit").click();
  await expect(figure.getByRole("alert")).toContainText("could not be loaded");
  await expect(figure.locator(".expressive-code")).toBeVisible();
  await page.unroute("**/sources/*.json");
  await open();
  await expect(figure.getByRole("alert")).toHaveCount(0);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });
  test("there is no dead button", async ({ page }) => {
    await page.goto(scratch.page);
    await expect(page.locator(".wo-edit").first()).toBeAttached();
    await expect(page.locator(".wo-edit:visible")).toHaveCount(0);
  });
});

test("a run's output comes into view below a long listing", async ({ page }) => {
  await stallTypeChecker(page);
  const { editor, write, result, report } = await openScratch(page);
  await write(`${"\n".repeat(80)}console.log(1);`);
  await editor.press("ControlOrMeta+Home");
  await editor.press("ControlOrMeta+Enter");
  await result();
  await expect(report).toBeInViewport();
});
