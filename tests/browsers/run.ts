// Usage: npm run test:browsers -- [chromium] [firefox] [webkit] [part of a test's title]…
import { build, serve, sites } from "../e2e/support/serve.ts";
import { bookSuites } from "./book.ts";
import { engines, launch } from "./engines.ts";
import { install } from "./install.ts";
import { mistakes } from "./mistakes.ts";
import { offline } from "./offline.ts";
import { printing } from "./printing.ts";
import { promises } from "./promises.ts";
import { recorder } from "./recorder.ts";
import { scripts } from "./scripts.ts";
import { stepping } from "./stepping.ts";

const words = process.argv.slice(2);
const named = engines.filter((engine) => words.includes(engine));
const chosen = named.length > 0 ? named : engines;
const filters = words.filter((word) => !engines.includes(word));
const isWanted = (title) => filters.length === 0 || filters.some((each) => title.includes(each));

const totals = { passed: 0, failed: 0 };

/** A suite is `{ name, page, tests }`, and a test is `{ title, run(browser, engine) }`. */
async function runSuite({ name, page, tests }, browser, engine) {
  const wanted = tests.filter(({ title }) => isWanted(`${name}: ${title}`));
  if (wanted.length === 0) return;
  await browser.visit(page);
  let passed = 0;
  for (const { title, run } of wanted) {
    try {
      await run(browser, engine);
      passed++;
    } catch (error) {
      totals.failed++;
      console.log(`✗ ${engine}, ${name}: ${title}\n${error.message.replace(/^/gm, "    ")}`);
      // It may have left an editor open, or code in one.
      await browser.call(() => localStorage.clear());
      await browser.visit(page);
    }
  }
  totals.passed += passed;
  console.log(`${engine}, ${name}: ${passed} of ${wanted.length}`);
}

async function runEngine(engine, suites, site) {
  let browser;
  try {
    browser = await launch(engine, site);
    for (const suite of suites) await runSuite(suite, browser, engine);
  } catch (error) {
    totals.failed++;
    console.log(`✗ ${engine} could not go on: ${error.message}`);
  }
  await browser?.close();
}

// Leaving by way of `exit` lets the drivers end their browsers.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

install(chosen);
build(sites.root);
const site = await serve(sites.root);
const suites = [mistakes, printing, promises, scripts, recorder, stepping, ...bookSuites, offline];
await Promise.all(chosen.map((engine) => runEngine(engine, suites, site)));

if (totals.passed + totals.failed === 0)
  console.error(`No test's title has "${filters.join('" or "')}".`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exit(totals.passed > 0 && totals.failed === 0 ? 0 : 1);
