import { expect, test } from "@playwright/test";
import { axeViolations } from "../support/axe.ts";
import { addressOf, unfold } from "../support/book.ts";

// Pages of one kind share their markup and styles. pages.spec.ts has the rules that prose can break.
const kinds = {
  "the home page": "index",
  "a chapter": "closures",
  "every kind of figure": "write-a-chapter",
  tables: "choosing",
  "the glossary": "glossary",
};

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });
    for (const [kind, id] of Object.entries(kinds)) {
      test(`axe finds no violation in ${kind}`, async ({ page }) => {
        await page.goto(addressOf(id));
        await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
        await unfold(page);
        // Listings that scroll become focusable once the browser is idle.
        const unreachable = (all) =>
          all.filter((pre) => pre.scrollWidth > pre.clientWidth && pre.tabIndex < 0).length;
        await expect.poll(() => page.locator("main pre").evaluateAll(unreachable)).toBe(0);
        expect(await axeViolations(page)).toEqual([]);
      });
    }
  });
}
