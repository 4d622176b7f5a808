// tests/browsers/book.ts edits and runs each of these, in three engines.
import { expect, test } from "@playwright/test";
import { addressOf, pages } from "../support/book.ts";

test.use({ javaScriptEnabled: false });

test("at least 95% of the examples can be edited, and the rest say why not", async ({ page }) => {
  const counts = { all: 0, editable: 0, excused: 0 };
  for (const id of pages) {
    await page.goto(addressOf(id));
    counts.all += await page.locator("[data-example]").count();
    counts.editable += await page.locator("[data-example] .wo-edit").count();
    counts.excused += await page.locator("[data-example] .wo-needs-node").count();
  }
  expect(counts.editable + counts.excused).toBe(counts.all);
  expect(counts.editable / counts.all).toBeGreaterThanOrEqual(0.95);
});
