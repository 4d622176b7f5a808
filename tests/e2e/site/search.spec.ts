import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { parse } from "yaml";
import { createRanking } from "../../../src/site/search/rank.ts";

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

test("puts the section that answers among the first three", async ({ request }) => {
  const sections = await (await request.get("search.json")).json();
  const rank = createRanking(sections);
  const searches = Object.entries(parse(readFileSync("tests/fixtures/searches.yaml", "utf8")));
  expect(searches.length).toBeGreaterThan(30);

  for (const [query, answer] of searches) {
    const [page, anchor = "_top"] = answer.split("#");
    const html = await (await request.get(page)).text();
    const startOf = (id) => html.indexOf(` id="${id}"`);
    const { url } = sections.findLast(({ url }) => {
      const [address, id = "_top"] = url.split("#");
      return address === page && startOf(id) <= startOf(anchor);
    });
    const firstThree = rank(query).slice(0, 3);
    expect
      .soft(
        firstThree.map(({ section }) => section.url),
        query,
      )
      .toContain(url);
  }
});
