import fs from "node:fs";
import path from "node:path";
import { expect, test as base } from "@playwright/test";
import { writeOfflineFiles } from "../../../src/site/offline/build.ts";
import { addressOf, pages } from "../support/book.ts";
import { exercisesOf, openScratch, playgroundAt } from "../support/playground.ts";
import { sites, startServer } from "../support/serve.ts";

const keepButton = (page) => page.getByRole("button", { name: "Keep on this device" });
const statusOf = (page) => page.locator("#offline [role=status]");
const stored = (page) =>
  page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    caches: await caches.keys(),
  }));

async function keep(page) {
  await keepButton(page).click();
  await expect(statusOf(page)).toHaveText("Ready offline.", { timeout: 120_000 });
}

/** The whole book, on a server that the test can stop. */
const whole = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this.
  server: async ({}, use, { project }) => {
    const server = await startServer(sites[project.name] ?? sites.root, 0);
    await use(server);
    server.stop();
  },
  baseURL: ({ server }, use) => use(server.address),
});

whole("everything works with the server stopped @sub-path", async ({ page, server }) => {
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  await page.goto("./", { waitUntil: "networkidle" });
  await expect(page.locator("#offline")).toContainText(/It takes \d+ MB/);
  expect(await stored(page)).toEqual({ workers: 0, caches: [] });
  expect(asked.filter((url) => /service-worker|manifest|closures/.test(url))).toEqual([]);
  await keep(page);
  server.stop();

  for (const address of [...pages.map(addressOf), "./review/", "./playground/?filetype=js"]) {
    expect((await page.goto(address)).fromServiceWorker(), address).toBe(true);
  }
  await expect(page.locator("link[rel=manifest]")).toBeAttached();
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").locator("input").fill("stale closure");
  await expect(page.getByRole("dialog").getByRole("link").first()).toBeVisible();

  const example = await openScratch(page);
  expect((await example.run('const n: string = 6;\nconsole.log("ran");')).output).toBe("ran\n");
  await expect(example.typeStatus).toHaveText("1 compiler error");
  const exercise = playgroundAt(page, "closures/counter");
  await exercise.open();
  await exercise.run(exercisesOf("closures").find(({ name }) => name === "counter").solution.code);
  await expect(exercise.solved).toBeVisible();
});

/** The home page and its scripts alone, so that an edition is quick to publish and to download. */
const small = whole.extend({
  // eslint-disable-next-line no-empty-pattern -- As above.
  server: async ({}, use, info) => {
    const folder = info.outputPath("site");
    const at = (file) => path.join(folder, file);
    fs.cpSync(path.join(sites.root.folder, "_astro"), at("_astro"), { recursive: true });
    const home = fs.readFileSync(path.join(sites.root.folder, "index.html"), "utf8");
    async function publish(edition) {
      fs.writeFileSync(at("index.html"), home.replace("<title>", `<title>${edition} `));
      fs.writeFileSync(at("edition.txt"), edition);
      await writeOfflineFiles(folder, "/");
    }
    await publish("first");
    const server = await startServer({ folder, settings: {} }, 0);
    await use({ ...server, publish, at });
    server.stop();
  },
});

const editionOf = (page) =>
  page.evaluate(async () => [
    document.title.split(" ")[0],
    await (await fetch("edition.txt")).text(),
  ]);
const lookForUpdate = (page) => page.evaluate(() => dispatchEvent(new Event("online")));

small("a new edition is announced, and replaces the old whole", async ({ page, server }) => {
  await page.goto("./");
  await keep(page);
  const other = await page.context().newPage();
  await other.goto("./");

  // This file is from neither edition, as when a site is deployed in mid-download.
  await server.publish("second");
  fs.writeFileSync(server.at("edition.txt"), "third");
  await lookForUpdate(page);
  await expect(page.locator(".wo-edition")).toContainText("cut off. The old one still works");
  expect(await editionOf(page)).toEqual(["first", "first"]);

  await server.publish("third");
  await lookForUpdate(page);
  await expect(page.locator(".wo-edition")).toContainText("A new edition is ready");
  expect(await editionOf(page)).toEqual(["first", "first"]);
  await page.getByRole("button", { name: "Reload" }).click();
  for (const each of [page, other]) await expect(each).toHaveTitle(/^third/);
  server.stop();
  expect(await editionOf(other)).toEqual(["third", "third"]);
});

small("full storage keeps nothing, and says so", async ({ page, context, server }) => {
  await page.goto("./");
  const browser = await context.newCDPSession(page);
  const { origin } = new URL(server.address);
  await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1e6 });
  await keepButton(page).click();
  await expect(statusOf(page)).toContainText("no room for it. Nothing was kept");
  expect(await stored(page)).toEqual({ workers: 0, caches: [] });
});

small("removing the copy leaves the reader's work and other caches @quick", async ({ page }) => {
  await page.goto("./");
  await page.evaluate(() => caches.open((localStorage.work = "another site's")));
  await keep(page);
  await page.getByRole("button", { name: "Remove from this device" }).click();
  await expect(statusOf(page)).toContainText("Removed");
  expect(await editionOf(page)).toEqual(["first", "first"]);
  expect(await stored(page)).toEqual({ workers: 0, caches: ["another site's"] });
  expect(await page.evaluate(() => localStorage.work)).toBe("another site's");

  await keep(page);
  await expect(async () => {
    expect((await stored(page)).caches).toEqual(["another site's", "which-outputs:/"]);
  }).toPass();
});
