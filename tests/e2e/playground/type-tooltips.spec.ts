import { expect, test } from "@playwright/test";
import { addressOf, pages } from "../support/book.ts";

const tip = (page) => page.locator(".wo-tip code");
const name = (page, text) =>
  page.locator("#make-adder .ec-line span").getByText(text, { exact: true }).last();

test("pointing at a name fetches and shows its type, and loads no compiler @sub-path @quick", async ({
  page,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("./closures/", { waitUntil: "networkidle" });
  expect(requests.join()).not.toContain("_types");
  await name(page, "addFour").hover();
  await expect(tip(page)).toHaveText("addFour: (n: number) => number");
  await page.keyboard.press("Escape");
  await expect(tip(page)).toBeHidden();
  expect(requests.join()).not.toMatch(/worker|typescript-/);
});

test("the keyboard walks through a listing's names", async ({ page }) => {
  await page.goto("./closures/#make-adder");
  await page.locator("#make-adder .wo-more").focus();
  await page.keyboard.press("Tab");
  await expect(tip(page)).toHaveText(/^makeAdder: \(amount: number\)/);
  await page.keyboard.press("ArrowRight");
  await expect(tip(page)).toHaveText("amount: number");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await expect(tip(page)).not.toHaveText(/^makeAdder/);
  const last = await tip(page).textContent();
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowLeft");
  await expect(tip(page)).toHaveText(last);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });
  test("a tap shows a type within the screen, and another tap hides it", async ({ page }) => {
    await page.goto("./closures/");
    await name(page, "addTen").tap();
    await expect(tip(page)).toHaveText("addTen: (n: number) => number");
    await expect(tip(page)).toBeInViewport({ ratio: 1 });
    await page.locator("#make-adder .wo-output").tap();
    await expect(tip(page)).toBeHidden();
  });
});

test("every listing has types, and each lies on its own name", async ({ page }) => {
  for (const id of pages) {
    await page.goto(addressOf(id));
    await expect(page.locator(".wo-figure:not([data-types], :has(.wo-skipped))")).toHaveCount(0);
    const misplaced = await page.locator("[data-types]").evaluateAll(async (figures) => {
      const found = [];
      for (const figure of figures) {
        const lines = [...figure.querySelectorAll(":scope > .expressive-code .ec-line")];
        const code = lines.map(({ textContent }) => textContent.replace("\n", "")).join("\n");
        const types = await (await fetch(figure.dataset.types)).json();
        found.push(
          ...types.filter(
            ({ start, end, text }) =>
              end > code.length || !text.includes(code.slice(start, end)) || /block-\d/.test(text),
          ),
        );
      }
      return found;
    });
    expect(misplaced, id).toEqual([]);
  }
});
