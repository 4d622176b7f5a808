import { spawnSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { aptInstall, onPath } from "../../../scripts/system-packages.js";
import { chapterOf, examplesOf, pages } from "../support/book.ts";
import { sites } from "../support/serve.ts";

const site = () => sites[test.info().project.name] ?? sites.root;
const epubFile = () => `${site().folder}/which-outputs.epub`;

test("epubcheck finds no error in the e-book", () => {
  test.setTimeout(600_000);
  if (!onPath("epubcheck")) aptInstall([["epubcheck"]]);
  expect(onPath("epubcheck"), "Install epubcheck").toBeDefined();
  // Debian's command is a link to the jar, which runs only where the kernel knows what a jar is.
  const program = realpathSync(onPath("epubcheck"));
  const [command, ...args] = program.endsWith(".jar")
    ? ["java", "-XX:TieredStopAtLevel=1", "-jar", program]
    : [program];
  const { status, stderr } = spawnSync(command, [...args, epubFile()], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("the e-book has each output, and keeps answers a link away @sub-path @quick", () => {
  const files = unzipSync(readFileSync(epubFile()));
  const documentAt = (name) => fromHtml(strFromU8(files[name]));
  const chapter = selectAll("a", documentAt("contents.xhtml")).find(
    (each) => toString(each) === "Closures",
  );
  const text = documentAt(chapter.properties.href);
  const outputIn = (part) => selectAll(".wo-output samp", part).map(toString).join("");

  for (const { name, output } of examplesOf("closures")) {
    const figure = select(`#${name}`, text);
    const link = select(".guess a", figure)?.properties.href.split("#");
    expect(outputIn(figure), name).toBe(link ? "" : output);
    if (link) expect(outputIn(select(`#${link[1]}`, documentAt(link[0]))), name).toBe(output);
  }
  for (const { name, starter, solution } of chapterOf("closures").exercises) {
    const exercise = select(`#exercise-${name}`, text);
    const [file, id] = selectAll("a", exercise).at(-1).properties.href.split("#");
    const listings = (part) => selectAll(".listing", part).map((each) => toString(each).trimEnd());
    expect(listings(exercise)).toContain(starter.code);
    expect(listings(exercise)).not.toContain(solution.code);
    expect(listings(select(`#${id}`, documentAt(file)))).toContain(solution.code);
  }

  const { SITE_URL } = site().settings;
  const live = select("#make-adder > .name a", text)?.properties.href;
  expect(live?.replace(/.*(?=closures)/, "")).toBe(SITE_URL ? "closures/#make-adder" : undefined);
});

test("the page for printing has every page, its pictures and working links @sub-path", async ({
  page,
}) => {
  await page.goto("./");
  await page.getByRole("link", { name: "the whole book on one page" }).click();
  await page.waitForLoadState();
  await expect(page.locator(".chapter")).toHaveCount(pages.length - 1);
  const found = await page.evaluate(() => ({
    pictures: [...new Set([...document.images].map((image) => image.naturalWidth > 0))],
    deadLinks: [...document.querySelectorAll("a[href^='#']")]
      .map((link) => decodeURIComponent(link.hash.slice(1)))
      .filter((id) => !document.getElementById(id)),
  }));
  expect(found).toEqual({ pictures: [true], deadLinks: [] });
});
