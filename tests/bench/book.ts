import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { findBrowser } from "../../scripts/find-browser.js";
import { filesIn, repository } from "../unit/project.ts";
import { site } from "../unit/site.ts";
import { median, seconds, succeeded } from "./measure.ts";

const file = "content/closures.mdx";
const edits = {
  prose: (text, mark) => text.replace("## Verdict\n", `$&\nedit-${mark}-seen\n`),
  // Only the output spells the mark out, so seeing it proves that the example ran.
  code: (text, mark) =>
    text.replace(/```ts name=loop-factory.*\n/, `$&console.log("edit-" + "${mark}-seen");\n`),
};

export async function benchmarkBook(cleanUp) {
  const book = site(filesIn(path.join(repository, "content")), cleanUp);
  for (const cache of ["cold", "warm"]) {
    const taken = await seconds(() => succeeded({ done: book.build() }));
    console.log(`The book's build, ${cache}: ${taken.toFixed(1)} s`);
  }

  const server = book.node("scripts/astro.js", "dev", "--port", "0", "--host", "127.0.0.1");
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.printed.stdout)?.[0];
    while (!address() && server.child.exitCode === null) await pause(100);
    const page = await browser.newPage();
    await page.goto(`${address()}/closures/`, { waitUntil: "networkidle" });
    const original = book.read(file);
    for (const [kind, edit] of Object.entries(edits)) {
      const samples = [];
      for (let round = 0; round < 5; round++) {
        await pause(3000);
        const mark = `${kind}${round}`;
        book.write(file, edit(original, mark));
        const isShown = (text) => document.body?.textContent.includes(text);
        samples.push(
          await seconds(() => page.waitForFunction(isShown, `edit-${mark}-seen`, { polling: 25 })),
        );
      }
      console.log(`From saving ${kind} to the updated page: ${median(samples).toFixed(2)} s`);
    }
  } finally {
    await browser.close();
    server.child.kill();
    await server.done;
  }
}
