import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { addressOf, pages } from "../support/book.ts";
import { openScratch, scratch } from "../support/playground.ts";

const budget = 10_000;

test("no page loads more than 10 KB of script, or any editor, before a reader acts", async ({
  page,
}) => {
  let responses;
  page.on("response", (response) => responses.push(response));
  const weights = {};
  for (const id of [...pages, "review", "your-progress"]) {
    responses = [];
    await page.goto(addressOf(id));
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await page.waitForLoadState("networkidle");
    expect(responses.map((each) => each.url()).join("\n")).not.toMatch(
      /workbench|sources|worker|typescript-/,
    );

    const files = responses.filter((each) => /\.js$/.test(each.url()));
    const inline = await page.locator("script:not([src], [type*=json])").allTextContents();
    const scripts = [inline.join("\n"), ...(await Promise.all(files.map((each) => each.body())))];
    weights[id] = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  }
  const heaviest = Math.max(...Object.values(weights));
  console.log(`The heaviest page loads ${heaviest} bytes of script, gzipped.`);
  expect(heaviest, JSON.stringify(weights)).toBeLessThanOrEqual(budget);
});

for (const width of [360, 1280]) {
  test(`a returning reader's marks move nothing at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto(scratch.page);
    await page.evaluate(() => {
      const saved = { version: 1, edit: { code: "", revision: "" }, solved: true };
      for (const { dataset } of document.querySelectorAll("[data-example], [data-exercise]")) {
        localStorage[`which-outputs:${dataset.example ?? dataset.exercise}`] =
          JSON.stringify(saved);
      }
    });
    const boxes = () =>
      page.locator(".wo-figure, .wo-bar > *, .sidebar-content a").evaluateAll(async (all) => {
        await document.fonts.ready;
        return all.map((each) => each.getBoundingClientRect().toJSON());
      });

    // Holding the scripts back shows the page as a slow connection would first paint it.
    const { promise: released, resolve: release } = Promise.withResolvers();
    await page.route("**/*.js", (route) => released.then(() => route.continue()));
    await page.reload({ waitUntil: "commit" });
    await page.waitForFunction(() => document.readyState === "interactive");
    const before = await boxes();
    await expect(page.locator(".wo-resumes")).toHaveCount(0);
    release();
    await expect(page.getByText("✓ solved").last()).toBeVisible();
    await expect(page.locator(".wo-resumes").first()).toBeVisible();
    expect(await boxes()).toEqual(before);
  });
}

test("editing, running and type checking ask no other site for anything @sub-path", async ({
  page,
  baseURL,
}) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  const { run, typeStatus } = await openScratch(page);
  expect((await run("namespace N { console.log(1); }")).output).toBe("1\n");
  await expect(typeStatus).toHaveText("No compiler errors");
  expect(requests.filter((url) => !url.startsWith(baseURL) && !url.startsWith("blob:"))).toEqual(
    [],
  );
  expect(new Set(requests.filter((url) => url.includes("/typescript-"))).size).toBe(1);
});
