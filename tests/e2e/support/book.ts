import { execFileSync } from "node:child_process";
import path from "node:path";
import { findChapters } from "../../../src/chapter/find.ts";
import { Cache } from "../../../src/execute/cache/cache.ts";

// Every Playwright worker loads this file, and the cache saves each from parsing the book again.
const cache = new Cache(process.cwd());
export const chapters = await Promise.all(
  findChapters(path.resolve("content")).map((file) => cache.readChapter(file, true)),
);

/** Every page's id, as in "closures". */
export const pages = chapters.map(({ slug }) => slug);

export const chapterOf = (id) => chapters.find(({ slug }) => slug === id);

/** Relative, so that it works under any base. */
export const addressOf = (id) => (id === "index" ? "./" : `./${id}/`);

let reported;

/** What `check --json` says of a page's examples, leaving out those that are not run. */
export function examplesOf(id) {
  const args = ["bin/which-outputs.js", "check", "--json"];
  reported ??= JSON.parse(execFileSync(process.execPath, args, { maxBuffer: Infinity })).examples;
  return reported.filter(
    ({ file, status, noRun }) => file.split(/[/.]/)[1] === id && status !== "skipped" && !noRun,
  );
}

/** The part of a `varies` example's output that is the same in every run. */
export const withoutNumbers = (text) => text.replace(/\d+(\.\d+)?/g, "#").replace(/ +/g, " ");

/** What each example's figure shows. */
export const shownOn = (page) =>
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

export const unfold = (page, selector = "main details") =>
  page.locator(selector).evaluateAll((all) => all.forEach((each) => (each.open = true)));
