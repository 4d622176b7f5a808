import { readFileSync } from "node:fs";

import { expect, test } from "@playwright/test";
import { axeViolations } from "../support/axe.ts";
import { guess } from "../support/guess.ts";
import { exercisesOf } from "../support/playground.ts";

const entry = (fields) => JSON.stringify({ version: 1, ...fields });
const edit = (code) => ({ edit: { code, revision: "0" } });
const work = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      Object.entries(localStorage).filter(([key]) => key.startsWith("which-outputs:")),
    ),
  );
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const status = (page) => page.locator("[data-part=status]");

async function withWork(page, entries) {
  await page.goto("./your-progress/");
  await page.evaluate((all) => {
    localStorage.clear();
    for (const [address, text] of Object.entries(all))
      localStorage[`which-outputs:${address}`] = text;
  }, entries);
}
async function exported(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
  return readFileSync(await download.path(), "utf8");
}
const importFile = (page, text) =>
  page
    .locator("[data-part=file]")
    .setInputFiles({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("a wrong guess is counted, and listed by its idea @sub-path", async ({ page, baseURL }) => {
  await page.goto("./closures/");
  await expect(page.locator(".wo-tally")).toHaveCount(0);
  await guess(page, "tea");
  await guess(page, "coffee");
  await expect(page.locator(".wo-tally")).toHaveText(/^1 of \d+ guessed · 0 of \d+ solved$/);

  await page.getByRole("link", { name: "Your progress" }).click();
  const missed = page.locator("[data-part=missed]").getByRole("link");
  await expect(missed).toHaveText(/^A function reads a variable/);
  expect(await axeViolations(page)).toEqual([]);
  await missed.click();
  await expect(page).toHaveURL(`${baseURL}closures/#which-drink`);
});

test("the main path is all that a chapter asks, and its finish line leads on @sub-path", async ({
  page,
}) => {
  await withWork(
    page,
    Object.fromEntries(
      exercisesOf("closures").map(({ name }) => [`closures/${name}`, entry({ solved: true })]),
    ),
  );
  await page.goto("./closures/");
  const line = page.locator(".wo-finish");
  await expect(line.getByRole("link", { name: "Try one you skipped" })).toBeVisible();
  for (const form of await page.locator("figure:has(~ .wo-finish) .wo-guess").all()) {
    await form.getByRole("radio").first().check();
    await form.getByRole("button", { name: "Check" }).click();
  }
  await expect(line).toContainText(/(\d) of \1 made.*(\d) of \2 solved/);
  await expect(page.locator(".wo-tally")).toHaveText("✓ Done");
  await line.getByRole("link", { name: "Closures over classes" }).click();
  await expect(page.locator("h1")).toHaveText("Closures over classes");
});

test("Continue returns to the example that was being read @sub-path", async ({ page }) => {
  await page.goto("./closures/");
  await page.locator("#loop-var").evaluate((figure) => figure.scrollIntoView());
  await page.goto("./");
  await page.getByRole("link", { name: "Continue with “Closures”" }).click();
  await expect(page.locator("#loop-var")).toBeInViewport();
});

test("an export holds everything, and survives clearing and importing @quick", async ({ page }) => {
  await withWork(page, {
    "closures/once": entry({ ...edit("<b>é\n"), solved: true }),
    "closures/which-drink": entry({ guess: { choice: "a", right: false } }),
    "closures/ticket-machines": entry({ review: { box: 2, at: 5 } }),
    "closures/bad:unreadable": "{",
  });
  const before = await work(page);
  const file = await exported(page);
  await press(page, "Clear");
  await press(page, "Cancel");
  expect(await work(page)).toEqual(before);
  await press(page, "Clear");
  await press(page, "Delete it all");
  expect(await work(page)).toEqual({});
  await importFile(page, `\uFEFF${file.replaceAll("\n", "\r\n")}`);
  await expect(status(page)).toContainText("Imported");
  expect(await work(page)).toEqual(before);
});

test("an import merges, and asks before it replaces any code @quick", async ({ page }) => {
  await withWork(page, {
    "a/both": entry({ ...edit("theirs"), solved: true }),
    "a/new": entry(edit("new")),
  });
  const file = await exported(page);
  for (const [answer, code] of [
    ["Keep this browser’s", "mine"],
    ["Use the file’s", "theirs"],
  ]) {
    await withWork(page, { "a/both": entry(edit("mine")), "a/own": entry(edit("own")) });
    const before = await work(page);
    await importFile(page, file);
    await expect(status(page).getByRole("listitem")).toHaveText(["a/both"]);
    expect(await work(page)).toEqual(before);
    await press(page, answer);
    const after = await work(page);
    expect(Object.keys(after)).toHaveLength(3);
    expect(JSON.parse(after["which-outputs:a/both"])).toEqual({
      version: 1,
      ...edit(code),
      solved: true,
    });
  }
});

test("a foreign, damaged, newer or oversized file changes nothing", async ({ page }) => {
  await withWork(page, { "a/own": entry(edit("own")) });
  const before = await work(page);
  const good = await exported(page);
  const adding = (fields) =>
    JSON.stringify({
      ...JSON.parse(good),
      work: { "a/fine": JSON.parse(entry(edit("x"))), "a/odd": fields },
    });
  for (const [text, reason] of [
    ["", "not exported"],
    [good.slice(0, -9), "damaged"],
    ["null", "not exported"],
    [adding({ version: 1, edit: { code: 1 } }), "damaged"],
    ['{"name":"other"}', "not exported"],
    [adding(null), "damaged"],
    [good.replace('"version": 1', '"version": 2'), "newer edition"],
    [adding({ version: 1, ...edit("x".repeat(6_000_000)) }), "blocked or full"],
  ]) {
    await importFile(page, text);
    await expect(status(page)).toHaveText(new RegExp(`${reason}.*Nothing was changed`));
    expect(await work(page)).toEqual(before);
  }
});
