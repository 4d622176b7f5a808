import path from "node:path";
import { chromium } from "@playwright/test";
import LZString from "lz-string";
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

/** It has calls, closures, an array and a tree, and goes on past the recorder's 1,000 steps. */
const longRun = `const makeCounter = () => { let count = 0; return () => ++count; };
const next = makeCounter();
const seen = [];
function insert(node, key) {
  if (!node) return { key, id: next(), left: null, right: null };
  if (key < node.key) node.left = insert(node.left, key);
  else node.right = insert(node.right, key);
  return node;
}
let root = null;
for (let turn = 0; turn < 100; turn++) {
  seen.push((turn * 37) % 101);
  root = insert(root, seen[turn]);
  console.log(turn);
}`;

/** Runs in the page: the milliseconds from each press of Next until the browser has laid it out. */
async function pressNextThroughout(dialog) {
  const next = dialog.querySelector(".wo-next");
  const times = [];
  while (next.ariaDisabled !== "true") {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    next.click();
    dialog.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

async function benchmarkSteps(browser, url) {
  const page = await browser.newPage();
  await page.goto(`${url}/playground/#code/${LZString.compressToEncodedURIComponent(longRun)}`);
  await page.getByRole("button", { name: "Step through" }).click();
  const times = await page.locator(".wo-stepper").evaluate(pressNextThroughout);
  const [middle, high, most] = [0.5, 0.99, 1].map((share) =>
    Math.round(times[Math.ceil(share * times.length) - 1]),
  );
  console.log(
    `Unthrottled, from Next to the step, over ${times.length + 1} steps: ${middle} ms at the median, ${high} ms at the 99th percentile and ${most} ms at most.`,
  );
  await page.context().close();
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
    await benchmarkSteps(browser, url);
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
