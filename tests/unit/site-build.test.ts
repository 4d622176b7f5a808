import fs from "node:fs";
import path from "node:path";
import * as fc from "fast-check";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { savedAs } from "./encodings.ts";
import { chapter, fence, repository } from "./project.ts";
import { site } from "./site.ts";

const print = (name, text) =>
  fence(`name=${name}`, `process.stdout.write(${JSON.stringify(text)});`);
const hello = chapter("Café", fence("name=hello", "console.log(`é\n😀`);"));
const fixture = (name) =>
  fs.readFileSync(path.join(repository, "tests/fixtures/chapters", name), "utf8");

// Markdown's output is parsed as HTML once more, and HTML reads a carriage return as a line feed.
const pieces = [
  ..."<>&\"'`{}$\\*_# \t\n",
  "</samp>",
  "<script>",
  "&amp;",
  "<!--",
  "```",
  "--",
  ":a",
];
const strings = (...more) =>
  fc.sample(
    fc.string({
      unit: fc.oneof(
        fc.constantFrom(...pieces, ...more),
        fc.string({ unit: "grapheme", maxLength: 2 }),
      ),
      minLength: 5,
      maxLength: 40,
    }),
    { seed: 20261220, numRuns: 30 },
  );
const printed = { md: await strings(), mdx: await strings("\r", "\r\n") };

const content = {
  "in lists é.md": chapter("Lists", fixture("containers.md").replace(": string = 1", " = 1")),
  "components.mdx": chapter("Components", fixture("components.mdx")),
  "panels.mdx": chapter(
    "Panels",
    "## Silent\n\n",
    fence("name=silent", "// notes.ts\nexport {};"),
    fence("name=failing errors=2322 throws", 'const n: number = "x";\nthrow new Error("<b>");'),
    print("coloured", "\x1b[31mred\x1b[0m\0"),
    print("long", "line\n".repeat(40)),
    fence(
      "name=paths throws",
      "console.log(new Error().stack, process.cwd());\nthrow import.meta.url;",
    ),
  ),
  "importer.md": chapter("Importer", fence("name=value", 'import "./value.js";')),
  "value.js": 'console.log("first");',
  "second.md": "---\ntitle: Second\norder: 2\n---\n",
  "z-first.md": "---\ntitle: First\norder: 1\n---\n",
};
for (const type of ["md", "mdx"]) {
  const fences = printed[type].map((text, index) => print(`text-${index}`, text));
  content[`strings-${type}.${type}`] = chapter("Strings", ...fences);
  for (const [name, save] of Object.entries(savedAs))
    content[`${name}-${type}.${type}`] = save(hello);
}

describe("a built site", () => {
  const book = site(content, afterAll);
  let first;
  const page = (id, files = first) => fromHtml(files[`${id}/index.html`]);
  const textOf = (selector, tree) => selectAll(selector, tree).map((node) => toString(node));

  beforeAll(async () => {
    expect((await book.node("bin/which-outputs.js", "new", "fresh").done).status).toBe(0);
    const { status, stdout, stderr } = await book.build();
    expect(status, stdout + stderr).toBe(0);
    first = book.built();
  });

  test.each(["md", "mdx"])("shows any printed string unchanged in .%s", (type) => {
    expect(textOf(".wo-output samp", page(`strings-${type}`))).toEqual(printed[type]);
  });

  test.each(["md", "mdx"])("shows the same page however an .%s file was saved", (type) => {
    for (const name of Object.keys(savedAs)) {
      const shown = textOf("h1, .ec-line, .wo-output samp", page(`${name}-${type}`));
      expect(shown, name).toEqual(["Café", "console.log(`é", "😀`);", "é\n😀\n"]);
    }
  });

  test("keeps each output inside its fence's container", () => {
    for (const tree of [page("in lists é"), page("components")]) {
      expect(textOf("ol > li .wo-output samp", tree)).toEqual(["in a list\n"]);
      expect(textOf("blockquote .wo-output samp", tree)).toEqual(["in a quote\n"]);
      expect(textOf(".starlight-aside .wo-output samp", tree)).toEqual(["in an aside\n"]);
    }
    expect(textOf(".card .wo-output samp", page("components"))).toEqual(["in a component\n"]);
  });

  test("labels errors, points at their place, and draws no empty panel", () => {
    const tree = page("panels");
    expect(select("#silent .wo-panel", tree)).toBeUndefined();
    expect(textOf("#silent .ec-line", tree)).toEqual(["// notes.ts", "export {};"]);
    expect(textOf("#failing .wo-label", tree)).toEqual(["compiler error", "which throws"]);
    expect(textOf("#failing .wo-squiggle", tree)).toEqual(["n", "n"]);
    expect(textOf("#failing .wo-thrown samp", tree)).toEqual(["Error: <b>"]);
    expect(textOf("#coloured samp", tree)).toEqual(["red␀"]);
    expect(textOf(".wo-fold", tree)).toEqual(["All 40 lines"]);
    expect(select("h2#silent-section", tree)).toBeDefined();
  });

  test("lists chapters by their order, a new one included", () => {
    const titles = textOf(".sidebar-content a[data-number]", page("second"));
    expect(titles.slice(0, 3).map((title) => title.trim())).toEqual(["First", "Second", "Fresh"]);
  });

  test("holds no path of this machine", () => {
    const telling = [repository, book.root.slice(-7)];
    const leaks = Object.keys(first).filter((name) =>
      telling.some((each) => first[name].includes(each)),
    );
    expect(leaks).toEqual([]);
  });

  test("gives the same files on a second clean build, elsewhere", async () => {
    const twin = site({ ...content, "fresh.mdx": book.read("content/fresh.mdx") });
    await twin.build();
    const second = twin.built();
    expect(Object.keys(second)).toEqual(Object.keys(first));
    expect(Object.keys(first).filter((name) => first[name] !== second[name])).toEqual([]);
  });

  test("updates a page on a warm build when only its import changed", async () => {
    book.write("content/value.js", 'console.log("second");');
    expect(await book.build()).toMatchObject({ status: 0 });
    const warm = book.built();
    expect(textOf(".wo-output samp", page("importer", warm))).toEqual(["second\n"]);
    const pages = Object.keys(first).filter((name) => name.endsWith(".html"));
    expect(pages.filter((name) => first[name] !== warm[name])).toEqual(["importer/index.html"]);
  });
});

test("fails every build with all of the problems, and no stack trace", async () => {
  const book = site({
    "a.mdx": chapter("A", fence("name=boom", 'console.log("so far");\nthrow new Error("boom");')),
    "b.mdx": chapter("B", "<Answer>\n"),
    "c.md": "---\ntitle: a: b\n---\n",
    "d.md": Buffer.from(hello, "latin1"),
  });
  const { stderr: problems } = await book.node("bin/which-outputs.js", "check").done;
  expect(problems.match(/^content\/\S+/gm)).toHaveLength(4);
  for (const attempt of ["cold", "warm"]) {
    const { status, stdout, stderr } = await book.build();
    expect([status, stderr], attempt).toEqual([1, expect.stringContaining(problems)]);
    expect(stdout + stderr).not.toMatch(/^\s+at |Stack trace/m);
  }
});
