import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { addressOf, examplesOf, pages, withoutNumbers } from "../support/book.ts";

for (const id of pages) {
  // This chapter has each kind: a single file, a zip of several, and one that must be compiled.
  const tags = id === "closures-over-classes" ? " @quick @sub-path" : "";
  test(`every zip of ${id}, and a single file, runs under plain node${tags}`, async ({
    page,
  }, info) => {
    await page.goto(addressOf(id));
    // What imports the package's own library cannot run without the package.
    const lacking = page.locator("[data-example]:not(:has(a[download]))", {
      hasNotText: "which-outputs/check",
    });
    await expect(lacking).toHaveCount(0);
    const links = await page
      .locator("figure a[download]")
      .evaluateAll((all) => all.map((link) => [link.closest("figure").id, link.href]));
    // The single files are the extracted ones without their comments, and those are all run elsewhere.
    for (const [name, href] of links.filter(
      ([, href], index) => index === 0 || href.endsWith(".zip"),
    )) {
      const bytes = await (await page.request.get(href)).body();
      const files = href.endsWith(".zip") ? unzipSync(bytes) : { [path.basename(href)]: bytes };
      const cwd = info.outputPath(id, name);
      for (const [file, contents] of Object.entries(files)) {
        mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
        writeFileSync(path.join(cwd, file), contents);
      }
      const readme = files["README.txt"] && Buffer.from(files["README.txt"]).toString();
      const entry = readme ? /node (\S+)/.exec(readme)[1] : path.basename(href);
      const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8" };
      const { stdout, status } = spawnSync(process.execPath, [entry], {
        cwd,
        env,
        encoding: "utf8",
      });
      const { output, thrown, varies } = examplesOf(id).find((each) => each.name === name);
      const comparable = varies ? withoutNumbers : String;
      expect([comparable(stdout), status], `${id}/${name}`).toEqual([
        comparable(output),
        thrown ? 1 : 0,
      ]);
    }
  });
}
