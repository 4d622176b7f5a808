import { expect, test } from "@playwright/test";
import { axeViolations } from "../support/axe.ts";
import { addressOf, examplesOf, pages, shownOn, unfold } from "../support/book.ts";
import { phoneFaults } from "../support/phone.ts";

const rulesForProse = ["heading-order", "empty-heading", "empty-table-header", "image-alt"];

/** Loads a page, which must log no error, ask no other site for anything, and not shift. */
async function load(page, baseURL, id, width) {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("request", (request) => request.url().startsWith(baseURL) || errors.push(request.url()));
  await page.setViewportSize({ width, height: 800 });
  await page.goto(addressOf(id), { waitUntil: "networkidle" });
  await expect(page.locator("h1")).toBeVisible();
  expect.soft(errors, "errors and foreign requests").toEqual([]);
  const shifted = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer
      .takeRecords()
      .flatMap(({ sources }) => sources.map((each) => each.node?.className));
  });
  expect.soft(shifted, "layout shifts").toEqual([]);
}

for (const id of pages) {
  const quick = id === "closures" ? " @quick" : "";

  test(`${id} loads cleanly, and shows what the executor reports @sub-path${quick}`, async ({
    page,
    baseURL,
  }) => {
    await load(page, baseURL, id, 1280);
    expect(await shownOn(page)).toEqual(
      examplesOf(id).map(({ name, output, thrown, diagnostics, varies }) => ({
        name,
        output: varies ? expect.stringMatching(/\S/) : output,
        thrown,
        diagnostics,
      })),
    );
  });

  test(`${id} fits a phone, and has sound headings and tables${quick}`, async ({
    page,
    baseURL,
  }) => {
    await load(page, baseURL, id, 360);
    await unfold(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.evaluate(phoneFaults)).toEqual([]);
    // Without its listings, a page has a tenth of the elements for axe to index.
    await page.locator("main pre").evaluateAll((all) => all.forEach((each) => each.remove()));
    expect(await axeViolations(page, { rules: rulesForProse })).toEqual([]);
  });
}
