import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import LZString from "lz-string";
import { phoneFaults } from "../support/phone.ts";
import { playgroundAt, playgroundIn, stallTypeChecker } from "../support/playground.ts";

const fragmentFor = (code) => `#code/${LZString.compressToEncodedURIComponent(code)}`;
const savedWork = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("which-outputs:"))
      .sort(),
  );

async function visit(page, fragment = "") {
  await page.goto(`./playground/${fragment}`);
  const playground = playgroundIn(page.locator(".wo-open-editor"));
  await expect(playground.editor).toBeVisible();
  return playground;
}

test("each starting point compiles, runs and can be stepped through @sub-path", async ({
  page,
}) => {
  await page.goto("./closures/");
  await page.getByRole("navigation").getByRole("link", { name: "Playground" }).click();
  const { run, button, typeStatus } = playgroundIn(page.locator(".wo-open-editor"));
  await expect(typeStatus).toHaveText("No compiler errors");
  const outputs = new Set();
  for (const start of await page.locator(".wo-starts > button").all()) {
    await start.click();
    await expect(start).toHaveAttribute("aria-pressed", "true");
    const { output, ending } = await run();
    expect(ending).toBeNull();
    outputs.add(output);
    await button("Step through").click();
    await page.getByRole("slider").press("End");
    expect(await page.getByRole("dialog").locator(".wo-printed samp").textContent()).toBe(output);
    await page.keyboard.press("Escape");
    await expect(typeStatus).toHaveText("No compiler errors");
  }
  expect(outputs.size).toBe(5);
});

test.describe("without the type checker", () => {
  test.beforeEach(({ page }) => stallTypeChecker(page));

  test("the draft and each starting point keep their own changes", async ({ page }) => {
    const { editor, write } = await visit(page);
    await write("// mine");
    await page.getByRole("button", { name: "A generator" }).click();
    await expect(editor).toContainText("function*");
    await write("// changed");
    await page.reload();
    await expect(editor).toHaveText("// changed");
    await page.goBack();
    await expect(editor).toHaveText("// mine");
    await editor.press("ControlOrMeta+z");
    await expect(editor).toHaveText("// mine");
    const [[key, entry]] = await savedWork(page);
    expect([key, JSON.parse(entry).edit.code]).toEqual([
      "which-outputs:playground/draft",
      "// mine",
    ]);
  });

  test("a link runs nothing and changes no saved work, until the reader says so @quick", async ({
    page,
  }) => {
    const { editor, write, report, button } = await visit(page);
    await write("// mine");
    const before = await savedWork(page);
    await visit(page, fragmentFor('console.log("<b>é😀</b>");'));
    await expect(editor).toHaveText('console.log("<b>é😀</b>");');
    await write("// theirs, changed");
    await page.reload();
    await expect(editor).toHaveText("// theirs, changed");
    await expect(report).toBeEmpty();
    await page.evaluate(() => (location.hash = "_top"));
    await expect(editor).toHaveText("// theirs, changed");
    expect(await savedWork(page)).toEqual(before);

    await button("Replace my draft with it").click();
    expect(String(await savedWork(page))).toContain("// theirs, changed");
    await editor.press("ControlOrMeta+z");
    expect(await savedWork(page)).toEqual(before);
  });

  test("a damaged, truncated or oversized link is explained", async ({ page }) => {
    const whole = fragmentFor('console.log("one, two, three, four");');
    const cases = [
      ...["#code", "#code/", "#code/%E0%A4%A", "#code/!!!!", whole.slice(0, -6)].map((each) => [
        each,
        "damaged",
      ]),
      [fragmentFor("a".repeat(2_000_000)), "more code"],
      [`#code/${"A".repeat(100_000)}`, "more code"],
    ];
    for (const [fragment, words] of cases) {
      const { figure, editor } = await visit(page, whole.replaceAll("+", "%2B"));
      await expect(editor).toContainText("one, two");
      await expect(figure.getByText("This link")).toHaveCount(0);
      await visit(page, fragment);
      await expect(figure.getByText("This link")).toContainText(words);
      await expect(editor).toContainText("makeGreeter");
    }
  });

  test("Share copies a link, or shows it, or says that the code is too long @sub-path", async ({
    page,
    baseURL,
  }) => {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const { figure, write, button } = await visit(page);
    const link = `${baseURL}playground/${fragmentFor("// shared")}`;
    await write("// shared");
    await button("Share").click();
    await expect(figure.getByText("Link copied")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
    await button("Share").click();
    await expect(figure.getByLabel("Copy this link")).toHaveValue(link);

    await write(`// ${"long ".repeat(20)}\n`.repeat(500));
    await button("Share").click();
    await expect(figure.getByText("too long for a link")).toBeVisible();
  });

  test("a figure opens there with its edit, and its imports still resolve @sub-path", async ({
    page,
  }) => {
    await page.goto("./signals/");
    const { open, write, button } = playgroundAt(page, "signals/first-effect");
    await open();
    await write(
      `import * as block from "./small-signal.ts";\nconsole.log(typeof block.signal, "./small-signal.ts");`,
    );
    await button("Open in playground").click();
    const { editor, run } = playgroundIn(page.locator(".wo-open-editor"));
    await expect(editor).toContainText('from "../signals/small-signal.ts"');
    expect((await run()).output).toMatch(/function \.\/small-signal\.ts\n$/);
  });

  test("the page passes axe and fits a phone", async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    const { run } = await visit(page, fragmentFor("console.log(1);"));
    await run();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(phoneFaults)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
