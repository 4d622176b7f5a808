import { fromHtml } from "hast-util-from-html";
import { select } from "hast-util-select";
import { expect, test } from "vitest";
import { sectionsOf } from "../../../src/site/search/build.ts";
import { createRanking } from "../../../src/site/search/rank.ts";

const page = (address, body) => ({
  address,
  main: select("main", fromHtml(`<main>${body}</main>`)),
});
const pages = [
  page(
    "tea/",
    `<h1>Tea</h1><p>An opening.</p>
    <h2 id="pots">Pots</h2><p>Warm the pot.</p><figure id="lid"><pre>lift(lid)</pre></figure>
    <p data-pagefind-ignore>A spoiler.</p>
    <h2 id="cups">Cups</h2><p>A cup has no lid.</p>
    <h2 id="exercises">Exercises</h2><p>Try these.</p>
    <section class="wo-exercise" id="exercise-warm"><h3>Warm a pot</h3><p>Warm the pot.</p></section>`,
  ),
  page("glossary/", `<h1>Glossary</h1><h2 id="c">C</h2><p><a href="/book/tea/#cups">China</a></p>`),
];
const search = (query, yaml = "") =>
  createRanking(sectionsOf(pages, "/book/", yaml))(query).map(({ section }) => section.url);

test("finds sections by most of a query's words, lessons before exercises", () => {
  expect(search("why is my pot not warming")).toEqual(["tea/#pots", "tea/#exercise-warm"]);
});

test("leads from a glossary's term to its lesson, and gives nothing away", () => {
  expect(search("china")).toEqual(["tea/#cups"]);
  expect([search("spoiler"), search("exercises"), search(""), search("(")]).toEqual([
    [],
    [],
    [],
    [],
  ]);
});

test("gives a section the keywords of any anchor in it", () => {
  expect(search("cold tea", "tea/#lid:\n  - my tea goes cold")[0]).toBe("tea/#pots");
});

test.each([
  ["tea/#lid: [a]\ntea/#lip: [b]", 'content/search.yaml:2: The book has no "tea/#lip"'],
  ["tea/#lid: cold", "content/search.yaml:1: Write an address"],
  ["tea/: [a]\ntea/: [b]", "content/search.yaml:2: Map keys must be unique"],
  ["- cold", "content/search.yaml:1: Write an address"],
])("refuses the keywords %j", (yaml, message) => {
  expect(() => sectionsOf(pages, "/book/", yaml)).toThrow(message);
});
