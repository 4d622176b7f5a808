import path from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser } from "../../scripts/find-browser.js";
import { filesIn, repository } from "../support/project.ts";
import { site } from "../support/site.ts";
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

/** Runs in the page: presses the editor's "Step through", and gives the seconds to the first picture. */
async function stepThrough(figure) {
  const start = performance.now();
  figure.querySelector(".wo-toolbar [aria-haspopup]").click();
  while (!document.querySelector(".wo-stepper .wo-box")) await new Promise(requestAnimationFrame);
  const seconds = (performance.now() - start) / 1000;
  document.querySelector(".wo-stepper .wo-close").click();
  return seconds;
}

export async function benchmarkReader(cleanUp) {
  const book = site(filesIn(path.join(repository, "content")), cleanUp);
  await succeeded({ done: book.build() });
  const { line, url, close } = await slowServer(book.at("dist"));
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const samples = new Map();

  async function visit(conditions, isSlow) {
    const page = await browser.newPage();
    function note(wait, seconds) {
      samples.getOrInsert(`${conditions}, from ${wait}`, []).push({ seconds, bytes: line.sent });
    }
    await page.exposeFunction("reached", (name, seconds) => note(`Edit to ${name}`, seconds));
    line.isSlow = false;
    await page.goto(`${url}/closures/#make-adder`, { waitUntil: "networkidle" });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: isSlow ? 4 : 1 });
    Object.assign(line, { isSlow, sent: 0 });
    await page.locator("#make-adder").evaluate(editAndRun);
    for (const name of ["the first time", "again"]) {
      line.sent = 0;
      note(
        `Step through to the first picture, ${name}`,
        await page.locator("#make-adder").evaluate(stepThrough),
      );
    }
    await page.context().close();
  }

  try {
    for (let round = 0; round < rounds; round++) {
      await visit("Throttled", true);
      await visit("Unthrottled", false);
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
      `${name}: ${seconds.toFixed(1)} s. The ${Math.round(bytes / 1000)} KB sent by then need ${alone} s on Slow 4G.`,
    );
  }
}
