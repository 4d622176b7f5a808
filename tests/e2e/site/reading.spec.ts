import { expect, test } from "@playwright/test";
import { addressOf, pages } from "../support/book.ts";
import { published } from "../support/serve.ts";

test("has no broken link or anchor, and no id twice @sub-path", async ({ page, baseURL }) => {
  const targets = new Set([`${baseURL}print/`]);
  const links = new Set();
  for (const id of [...pages, "review", "your-progress", "playground"]) {
    await page.goto(addressOf(id));
    const ids = await page.locator("[id]").evaluateAll((all) => all.map((each) => each.id));
    expect(
      ids.filter((each, index) => ids.indexOf(each) !== index),
      id,
    ).toEqual([]);
    for (const anchor of ["", ...ids.map((each) => `#${each}`)]) targets.add(page.url() + anchor);
    const hrefs = await page
      .locator("a[href]:not([download])")
      .evaluateAll((all) => all.map((each) => each.href));
    for (const href of hrefs) links.add(decodeURI(href));
  }
  const internal = [...links].filter((link) => new URL(link).origin === new URL(baseURL).origin);
  expect(internal.length).toBeGreaterThan(pages.length);
  expect(internal.filter((link) => !targets.has(link))).toEqual([]);
});

test("leads from the cover to the next chapter and back @sub-path @quick", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Start reading" }).click();
  await expect(page.locator("h1")).toHaveText("Preface");
  await page.locator("a[rel=next]").click();
  await expect(page.locator("h1")).toHaveText("Closures");
  await page.locator("a[rel=next]").click();
  await expect(page.locator("h1")).toHaveText("Closures over classes");
  await page.locator("a[rel=prev]").click();
  await expect(page.locator("h1")).toHaveText("Closures");
});

test("names the site and the repository only when they are set @sub-path", async ({
  page,
}, info) => {
  await page.goto(addressOf("records"));
  const hrefs = await page
    .locator('link[rel=canonical][href], a:has-text("Edit this page")')
    .evaluateAll((all) => all.map((each) => each.href));
  const { SITE_URL, REPOSITORY_URL } = published;
  const expected = [`${SITE_URL}records/`, `${REPOSITORY_URL}/edit/main/content/records.mdx`];
  expect(hrefs).toEqual(info.project.name === "sub-path" ? expected : []);

  await page.getByRole("button", { name: "More" }).first().click();
  await page.locator(".wo-menu:visible").getByText("Run it on your computer").click();
  const address = info.project.name === "sub-path" ? REPOSITORY_URL : "<the address";
  await expect(page.locator("main")).toContainText(`git clone ${address}`);
});

test("copies a listing", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(addressOf("closures"));
  await page.locator("#make-adder").getByRole("button", { name: "More" }).click();
  await page.getByRole("button", { name: "Copy the code" }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^function makeAdder.*\n {2}return/);
});

test("prints a guess's choices, but not its answer or the navigation", async ({ page }) => {
  await page.goto(addressOf("closures"));
  await page.emulateMedia({ media: "print" });
  const isRendered = (element) => element.checkVisibility();
  expect(await page.locator("#loop-var fieldset").evaluate(isRendered)).toBe(true);
  expect(await page.locator("#loop-var .wo-answer").evaluate(isRendered)).toBe(false);
  await expect(page.locator("nav.sidebar")).toBeHidden();
});

test("prints listings in their light colours from the dark theme", async ({ page }) => {
  const colours = async (media) => {
    await page.emulateMedia(media);
    await page.goto(addressOf("closures"));
    const parts = page.locator("#which-drink .expressive-code").locator("pre, .ec-line span");
    return parts.evaluateAll((all) =>
      all
        .map((each) => getComputedStyle(each))
        .map((style) => [style.color, style.backgroundColor]),
    );
  };
  const light = await colours({ colorScheme: "light" });
  expect(await colours({ colorScheme: "dark" })).not.toEqual(light);
  expect(await colours({ colorScheme: "dark", media: "print" })).toEqual(light);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("keeps a prediction folded until it is asked for", async ({ page }) => {
    await page.goto(addressOf("closures"));
    const folded = page.locator("#loop-var").locator(".wo-output, .wo-answer");
    await expect(folded.filter({ visible: true })).toHaveCount(0);
    await page.locator("#loop-var").getByText("Make your guess").click();
    await expect(folded.filter({ visible: true })).toHaveCount(2);
  });
});
