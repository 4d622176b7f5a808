import { expect, test } from "@playwright/test";

test("leads from a symptom to its section @sub-path @quick", async ({ page, baseURL }) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("dialog").locator("input").fill("<b>removeEventListener</b> isn't working");
  await page.getByRole("dialog").getByRole("link").first().click();
  await expect(page).toHaveURL(`${baseURL}when-it-goes-wrong/#a-listener-will-not-go-away`);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("recovers after its index could not be fetched", async ({ page, context }) => {
  await context.route("**/search.json", (route) => route.abort());
  await page.goto("./");
  await page.keyboard.press("Control+k");
  const dialog = page.getByRole("dialog");
  await dialog.locator("input").fill("generator");
  await expect(dialog).toContainText("could not be loaded");
  await context.unrouteAll();
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("link").first()).toContainText("Generators and coroutines");
});
