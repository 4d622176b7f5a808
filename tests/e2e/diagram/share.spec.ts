import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import LZString from "lz-string";
import { axeViolations } from "../support/axe.ts";
import { stallTypeChecker } from "../support/playground.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ page }) => stallTypeChecker(page));

const markup = "</text><img src=x><b>";
const code = `const o = { ${JSON.stringify(markup)}: "\\0 & \\ud800" };\nconsole.log("${markup}");\no.n = 1;`;

async function stepOwnCode(page) {
  await page.goto(`./playground/#code/${LZString.compressToEncodedURIComponent(code)}`);
  await page.getByRole("button", { name: "Step through" }).click();
  await page.getByRole("slider").fill("3");
}

async function choose(page, name) {
  await page.locator(".wo-share > summary").click();
  await page.getByRole("button", { name }).click();
}

async function copied(page, name) {
  await choose(page, name);
  await expect(page.locator(".wo-share")).toContainText("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

const shown = (within) =>
  within.locator(".wo-stepper :is(.wo-status, .wo-view li, samp)").allTextContents();

test("a link to a step of the book waits for one press, then shows that step @sub-path", async ({
  page,
}) => {
  await page.goto("./closures/");
  await page.locator("#make-adder [data-recording]").click();
  await page.getByRole("slider").fill("7");
  const before = await shown(page);
  const link = await copied(page, "Copy a link");

  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto(link, { waitUntil: "load" });
  await expect(page.locator(".cm-content")).toContainText("makeAdder");
  expect(requests.join()).not.toMatch(/step-through|link-recorded/);
  await page.getByRole("button", { name: "Go to step 7" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await shown(page)).toEqual(before);
});

test("a saved picture is well-formed SVG that needs nothing else @quick", async ({ page }) => {
  await stepOwnCode(page);
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "Save")]);
  expect(download.suggestedFilename()).toBe("main-step-3.svg");
  const svg = readFileSync(await download.path(), "utf8");
  expect(svg).not.toMatch(/var\(|url\(|href|currentColor/);
  const { tags, text } = await page.evaluate((svg) => {
    const file = new DOMParser().parseFromString(svg, "image/svg+xml");
    const tags = [...file.querySelectorAll("*")].map(({ localName }) => localName);
    return { tags, text: file.querySelector("svg > g")?.textContent };
  }, svg);
  expect(new Set(tags)).toEqual(new Set("svg title desc rect g text path circle".split(" ")));
  expect(text).toContain("</text><img");
});

test("an embedded stepper works on another site, and leaves saved work alone @quick", async ({
  page,
}) => {
  await stepOwnCode(page);
  const before = await shown(page);
  const iframe = await copied(page, "embed");
  const site = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(`<!doctype html>${iframe}`),
  );
  await once(site.listen(0, "127.0.0.1"), "listening");
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get: () => void (window.used = name) });
  });
  await page.goto(`http://127.0.0.1:${site.address().port}/`).finally(() => site.close());

  const frame = page.frameLocator("iframe");
  await expect(frame.locator("pre")).toHaveText(code);
  const entries = await page.evaluate(() => history.length);
  await frame.getByRole("button", { name: "Go to step 3" }).click();
  await expect(frame.getByRole("slider")).toBeVisible();
  expect(await shown(frame)).toEqual(before);
  await expect(frame.locator("img, b, .wo-close")).toHaveCount(0);
  expect(await frame.locator("body").evaluate(() => window.used)).toBeUndefined();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the embed page says what is wrong with an address", async ({ page }) => {
  await page.goto("./embed/");
  await expect(page.locator("main")).toContainText("holds no code");
  await page.goto("./embed/?step=2#code/damaged");
  await expect(page.locator("main")).toContainText("damaged or cut short");
  await expect(page.getByRole("button")).toHaveCount(0);
  expect(await axeViolations(page)).toEqual([]);
});
