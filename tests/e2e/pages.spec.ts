import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { addressOf, examplesOf, pages, unfold } from "./book.ts";
import { phoneFaults } from "./phone.ts";

/** What each example's figure shows, by the example's name. */
const shownOn = (page) =>
  page.locator("figure[data-example]").evaluateAll((figures) =>
    figures.map((figure) => {
      const texts = (kind) =>
        [...figure.querySelectorAll(`.wo-results > .wo-${kind} samp`)].map(
          (each) => each.textContent,
        );
      const [output = ""] = texts("output");
      const [thrown = null] = texts("thrown");
      return { name: figure.id, output, thrown, diagnostics: texts("diagnostics") };
    }),
  );

for (const id of pages) {
  test.describe(id, () => {
    test("loads with no error, and asks no other site @sub-path", async ({ page, baseURL }) => {
      const faults = [];
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "request",
        (request) => request.url().startsWith(baseURL) || faults.push(request.url()),
      );
      await page.goto(addressOf(id), { waitUntil: "networkidle" });
      await expect(page.locator("h1")).toBeVisible();
      expect(faults).toEqual([]);
    });

    test("shows what the executor reports", async ({ page }) => {
      await page.goto(addressOf(id));
      expect(await shownOn(page)).toEqual(
        examplesOf(id).map(({ name, output, thrown, diagnostics, varies }) => ({
          name,
          output: varies ? expect.any(String) : output,
          thrown,
          diagnostics,
        })),
      );
    });

    // Nothing of the executor's takes part here: only the page, the extracted file and Node.
    test("shows what plain node prints for each extracted file", async ({ page }) => {
      await page.goto(addressOf(id));
      for (const { name, output, thrown } of await shownOn(page)) {
        const file = [".ts", ".js"].map((type) => `examples/${id}/${name}${type}`).find(existsSync);
        const text = readFileSync(file, "utf8");
        if (!text.includes("\n// which outputs:")) continue;

        const [, address] = /needs a compile step.*: npm run example (.*)/.exec(text) ?? [];
        if (address) {
          const args = ["bin/which-outputs.js", "run", address];
          expect(execFileSync(process.execPath, args, { encoding: "utf8" }), file).toContain(
            output,
          );
          continue;
        }
        const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8" };
        const merge =
          "--import=data:text/javascript,process.stderr.write=process.stdout.write.bind(process.stdout)";
        const run = spawnSync(process.execPath, [merge, file], { env, encoding: "utf8" });
        expect([run.stdout, run.status], file).toEqual([output, thrown ? 1 : 0]);
        expect(run.stderr, file).toContain(thrown ?? "");
      }
    });

    for (const width of [360, 1280]) {
      test(`does not shift as it loads at ${width} px`, async ({ page }) => {
        await page.setViewportSize({ width, height: 800 });
        await page.goto(addressOf(id), { waitUntil: "networkidle" });
        const shifted = await page.evaluate(() => {
          const observer = new PerformanceObserver(() => {});
          observer.observe({ type: "layout-shift", buffered: true });
          return observer
            .takeRecords()
            .flatMap(({ sources }) => sources.map((each) => each.node?.className));
        });
        expect(shifted).toEqual([]);
      });
    }

    test("fits a phone: nothing scrolls sideways, covers code or is too small to touch", async ({
      page,
    }) => {
      await page.setViewportSize({ width: 360, height: 740 });
      await page.goto(addressOf(id));
      await unfold(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      expect(await page.evaluate(phoneFaults)).toEqual([]);
    });

    for (const [colorScheme, width] of [
      ["light", 1280],
      ["dark", 360],
    ]) {
      test(`has no axe violation in the ${colorScheme} theme`, async ({ page }) => {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 800 });
        await page.goto(addressOf(id));
        await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
        await unfold(page);
        // Listings that scroll become focusable once the browser is idle.
        const unreachable = (all) =>
          all.filter((pre) => pre.scrollWidth > pre.clientWidth && pre.tabIndex < 0).length;
        await expect.poll(() => page.locator("main pre").evaluateAll(unreachable)).toBe(0);
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(
          violations.map(({ id, nodes }) => [id, nodes.slice(0, 3).map(({ html }) => html)]),
        ).toEqual([]);
      });
    }
  });
}
