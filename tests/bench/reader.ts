import path from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser } from "../../scripts/find-browser.js";
import { filesIn, repository } from "../unit/project.ts";
import { site } from "../unit/site.ts";
import { median, succeeded } from "./measure.ts";
import { slow4g, slowServer } from "./slow-server.ts";

const rounds = 5;

/** Runs in the page: presses Edit, then Run as soon as there is one, and says when each wait ends. */
async function editAndRun(figure) {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 20));
    return find();
  };
  const start = performance.now();
  const reach = async (name, find) => {
    await until(find);
    await window.reached(name, (performance.now() - start) / 1000);
  };
  figure.querySelector(".wo-edit").click();
  (await until(() => figure.querySelector(".wo-primary"))).click();
  await reach("the first result", () => figure.querySelector("[data-state=ended] .wo-output"));
  await reach("working types", () =>
    /compiler error/.test(figure.querySelector(".wo-type-status").textContent),
  );
}

export async function benchmarkReader(cleanUp) {
  const book = site(filesIn(path.join(repository, "content")), cleanUp);
  await succeeded({ done: book.build() });
  const { line, url, close } = await slowServer(book.at("dist"));
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const samples = new Map();
  try {
    for (let round = 0; round < rounds; round++) {
      const page = await browser.newPage();
      await page.exposeFunction("reached", (name, seconds) => {
        samples.getOrInsert(name, []).push({ seconds, bytes: line.sent });
      });
      line.isSlow = false;
      await page.goto(`${url}/closures/#make-adder`, { waitUntil: "networkidle" });
      const session = await page.context().newCDPSession(page);
      await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
      Object.assign(line, { isSlow: true, sent: 0 });
      await page.locator("#make-adder").evaluate(editAndRun);
      await page.context().close();
    }
  } finally {
    await browser.close();
    close();
  }
  for (const [name, taken] of samples) {
    const [seconds, bytes] = ["seconds", "bytes"].map((key) =>
      median(taken.map((each) => each[key])),
    );
    const alone = (bytes / slow4g.bytesPerSecond).toFixed(1);
    console.log(
      `From Edit to ${name}: ${seconds.toFixed(1)} s. The ${Math.round(bytes / 1000)} KB sent by then need ${alone} s.`,
    );
  }
}
