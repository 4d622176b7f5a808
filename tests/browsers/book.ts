import assert from "node:assert/strict";
import { addressOf, pages, withoutNumbers } from "../e2e/support/book.ts";
import { readChapter } from "../../src/chapter/read.ts";
import { runInFigure } from "./page.ts";
import { assertSameRun, stepInFigure } from "./stepping.ts";

/** Runs inside the page. What the build got, as the figure shows it. */
function resultInBook(address) {
  const results = document.querySelector(`[data-example="${address}"] .wo-results`);
  const text = (panel) => results.querySelector(`.wo-${panel} samp`)?.textContent;
  return { output: text("output") ?? "", ending: text("thrown") ?? null };
}

/** How V8 words the errors that the book's examples cause. Each engine has its own words. */
const v8Message =
  /(Cannot|Invalid|Unexpected|Expected|Class constructor|Maximum call|Assignment to|Converting circular|Must call|Receiver must|All promises|Generator is|Chaining cycle|Method \S+ called|'\w+' on proxy|An error was|Iterator result|[^\s:]+ (is not (an? |defined|iterable|async|extensible)|could not be cloned))/;

/** A line may differ from the book's only from where the book quotes V8. */
function assertSameApartFromWording(ran, book) {
  const bookLines = book.replace(/\n +--> starting at [^]*? closes the circle/g, "").split("\n");
  const ends = bookLines.map((line) => v8Message.exec(line)?.index);
  const beforeMessage = (line, index) => line.slice(0, ends[index]);
  assert.deepEqual(ran.split("\n").map(beforeMessage), bookLines.map(beforeMessage));
}

function exampleTest(id, { name, varies }) {
  async function run(browser) {
    const address = `${id}/${name}`;
    const book = await browser.call(resultInBook, address);
    const [ran] = (await browser.call(runInFigure, { address })) ?? [];
    const needsNode = ran === undefined;
    if (needsNode) return;
    const comparable = varies ? withoutNumbers : String;
    assertSameRun(await browser.call(stepInFigure, `[data-example="${address}"]`), ran, comparable);
    const ending = ran.ending?.replace(/^line \d+ /, "") ?? "";
    assertSameApartFromWording(ending, book.ending ?? "");
    assertSameApartFromWording(comparable(ran.output), comparable(book.output));
  }
  return {
    title: `${name} gives the book's result, recorded or not`,
    run,
  };
}

function exerciseTest(id, { name, mistakes, solution }) {
  async function run(browser) {
    const codes = [null, ...mistakes.map(({ code }) => code), solution.code];
    const wrong = await browser.call(runInFigure, { address: `${id}/${name}`, codes });
    const right = wrong.pop();
    for (const { output, verdict } of wrong) {
      assert.match(output, /^✗ /m);
      assert.match(verdict, /^Not solved yet/);
    }
    assert.match(right.output, /^(✓ .*\n)+$/);
    assert.match(right.verdict, /^Solved/);
  }
  return { title: `only the solution of ${name} passes`, run };
}

async function suiteOf(id) {
  const { examples, exercises } = await readChapter(`content/${id}.mdx`, true);
  const runnable = examples
    .map(({ options }) => options)
    .filter(({ name, skip, noRun }) => name && !skip && !noRun);
  const tests = [
    ...runnable.map((options) => exampleTest(id, options)),
    ...exercises.map((exercise) => exerciseTest(id, exercise)),
  ];
  // `npm test` takes the book through Chromium.
  return { name: `book/${id}`, page: addressOf(id), tests, skips: "chromium" };
}

export const bookSuites = () => Promise.all(pages.map(suiteOf));
