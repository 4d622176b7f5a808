import assert from "node:assert/strict";
import { addressOf, chapters, withoutNumbers } from "../e2e/support/book.ts";
import { runInFigure, showOnly } from "./page.ts";
import { assertSameRun, stepInFigure } from "./stepping.ts";

/** Runs inside the page. What the build got, as the figure shows it. */
function resultInBook(address) {
  const results = document.querySelector(`[data-example="${address}"] .wo-results`);
  const text = (panel) => results.querySelector(`.wo-${panel} samp`)?.textContent;
  return {
    output: text("output") ?? "",
    ending: text("thrown") ?? "",
    diagnostics: [...results.querySelectorAll(":scope > .wo-diagnostics samp")].map(
      (each) => each.textContent,
    ),
    needsNode: results.closest("figure").querySelector(".wo-needs-node") !== null,
  };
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

const codesIn = (messages) => messages.map((text) => /TS\d+/.exec(text)[0]).sort();
const endingOf = ({ ending }) => ending?.replace(/^line \d+ /, "") ?? "";

function exampleTest(id, { name, varies }) {
  const address = `${id}/${name}`;
  const comparable = varies ? withoutNumbers : String;

  /** The type checker is the same program in every engine, so one engine sweeps the editor. */
  async function inEditor(browser, book) {
    const [ran] = await browser.call(runInFigure, { address, codes: [null], withTypes: true });
    assert.equal(comparable(ran.output), comparable(book.output));
    assert.equal(endingOf(ran), book.ending);
    assert.deepEqual(codesIn(ran.diagnostics), codesIn(book.diagnostics));
  }
  async function plainAndRecorded(browser, book) {
    const [ran] = await browser.call(runInFigure, { address });
    assertSameRun(await browser.call(stepInFigure, `[data-example="${address}"]`), ran, comparable);
    assertSameApartFromWording(endingOf(ran), book.ending);
    assertSameApartFromWording(comparable(ran.output), comparable(book.output));
  }
  async function run(browser, engine) {
    await browser.call(showOnly, address);
    const book = await browser.call(resultInBook, address);
    // tests/e2e/playground/every-example.spec.ts bounds how many these may be.
    if (book.needsNode) return;
    await (engine === "chromium" ? inEditor : plainAndRecorded)(browser, book);
  }
  return { title: `${name} gives the book's result`, run };
}

function exerciseTest(id, { name, mistakes, solution }) {
  async function run(browser) {
    await browser.call(showOnly, `${id}/${name}`);
    const codes = [null, ...mistakes.map(({ code }) => code), solution.code];
    const wrong = await browser.call(runInFigure, { address: `${id}/${name}`, codes });
    const right = wrong.pop();
    for (const { verdict, failure, ending, isSolved } of wrong) {
      assert.match(verdict, /^Not solved yet/);
      // An empty starter fails before the checks begin, on the name that they import.
      assert.ok(failure ?? /export|binding/.test(ending), "A check should have failed.");
      assert.equal(isSolved, false);
    }
    assert.match(right.verdict, /^Solved/);
    assert.equal(right.isSolved, true);
  }
  return { title: `only the solution of ${name} passes`, run };
}

export const bookSuites = chapters.map(({ slug, examples, exercises }) => {
  const runnable = examples
    .map(({ options }) => options)
    .filter(({ name, skip, noRun }) => name && !skip && !noRun);
  const tests = [
    ...runnable.map((options) => exampleTest(slug, options)),
    ...exercises.map((exercise) => exerciseTest(slug, exercise)),
  ];
  return { name: `book/${slug}`, page: addressOf(slug), tests };
});
