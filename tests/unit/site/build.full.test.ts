import fs from "node:fs";
import path from "node:path";
import * as fc from "fast-check";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { savedAs } from "../../support/encodings.ts";
import { chapter, fence, repository } from "../../support/project.ts";
import { site } from "../../support/site.ts";

const print = (name, text) =>
  fence(`name=${name}`, `process.stdout.write(${JSON.stringify(text)});`);
const hello = chapter("Café", fence("name=hello", "console.log(`é\n😀`);"));
const fixture = (name) =>
  fs.readFileSync(path.join(repository, "tests/fixtures/chapters", name), "utf8");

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
const strings = () =>
  fc.sample(
    fc.string({
      unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "grapheme", maxLength: 2 })),
      minLength: 5,
      maxLength: 40,
    }),
    { seed: 20261220, numRuns: 30 },
  );
const printed = { md: await strings(), mdx: await strings() };

const spaced = "\n\nconst text: number = `a\tb  \n`;\n";

const content = {
  "in lists é.md": chapter("Lists", fixture("containers.md").replace(": string = 1", " = 1")),
  "components.mdx": chapter("Components", fixture("components.mdx")),
  "panels.mdx": chapter(
    "Panels",
    "## Silent\n\n",
    fence("name=silent", "// notes.ts\nexport {};"),
    fence("name=failing errors=2322 throws", 'const n: number = "x";\nthrow new Error("<b>");'),
    print("coloured", "\x1b[31mred\x1b[0m\0"),
    fence(
      "name=narrowed",
      'const word = [1, "a"].at(0);\nif (typeof word === "string") {\n  word.at(0);\n//^?\n}',
    ),
    fence("name=unrun no-run", "process.exit(3);"),
    print("long", "line\n".repeat(40)),
    fence(
      "name=paths throws",
      "console.log(new Error().stack, process.cwd());\nthrow import.meta.url;",
    ),
  ),
  "importer.md": chapter("Importer", fence("name=value", 'import "./value.js";')),
  "links.md": chapter("Links"),
  "value.js": 'console.log("first");',
  "second.md": "---\ntitle: Second\norder: 2\n---\n",
  "z-first.md": "---\ntitle: First\norder: 1\n---\n",
};
for (const type of ["md", "mdx"]) {
  const fences = printed[type].map((text, index) => print(`text-${index}`, text));
  content[`exact-${type}.${type}`] = chapter(
    "Exact",
    fence("name=spaces errors=2322", spaced),
    print("frames", "\rdone 10%\rdone 100%\r\n\x1b]8;;https://example.com\x07link\x1b]8;;\x07\n"),
    `[root](/panels/#long) [file](./second.md) [anchor](panels.mdx#silent) [same](#frames) <a href="/second/">tag</a>\n`,
  );
  content[`strings-${type}.${type}`] = chapter("Strings", ...fences);
  for (const [name, save] of Object.entries(savedAs))
    content[`${name}-${type}.${type}`] = save(hello);
}

const base = { BASE_PATH: "a/b" };

describe("a built site", () => {
  const book = site(content, afterAll);
  let first;
  const page = (id, files = first) => fromHtml(files[`${id}/index.html`]);
  const textOf = (selector, tree) => selectAll(selector, tree).map((node) => toString(node));

  beforeAll(async () => {
    expect((await book.node("bin/which-outputs.js", "new", "fresh").done).status).toBe(0);
    const { status, stdout, stderr } = await book.build(base);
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

  test.each(["md", "mdx"])("shows and copies the very code that ran in .%s", (type) => {
    const tree = page(`exact-${type}`);
    const lines = textOf("#spaces .ec-line", tree).map((line) => line.replace("\n", ""));
    expect(lines).toEqual(spaced.split("\n"));
    expect(select("#spaces .copy button", tree).properties.dataCode).toBe(
      spaced.replaceAll("\n", "\x7f"),
    );
    expect(textOf("#spaces .ec-line:nth-child(3) .wo-squiggle", tree)).toEqual(["text"]);
  });

  test.each(["md", "mdx"])("gives each frame of a progress line a line in .%s", (type) => {
    expect(textOf("#frames samp", page(`exact-${type}`))).toEqual(["done 10%\ndone 100%\nlink\n"]);
  });

  test.each(["md", "mdx"])("resolves root and file links under a base path in .%s", (type) => {
    const links = selectAll(".sl-markdown-content > p > a", page(`exact-${type}`));
    expect(links.map(({ properties }) => properties.href)).toEqual([
      "/a/b/panels/#long",
      "/a/b/second/",
      "/a/b/panels/#silent",
      "#frames",
      "/a/b/second/",
    ]);
  });

  test("pins a type, and keeps it out of the text", () => {
    const tree = page("panels");
    expect(
      selectAll("#narrowed .wo-pin", tree).map(({ properties }) => properties.dataType),
    ).toEqual(["word: string"]);
    expect(toString(select("#narrowed", tree))).not.toContain("word: string");
  });

  test("labels a fence that is only type checked, and offers no run", () => {
    const tree = page("panels");
    expect(textOf("#unrun .wo-badge", tree)).toEqual(["type checked, not run"]);
    expect(select("#unrun :is(.wo-output, .wo-edit, .wo-command)", tree)).toBeUndefined();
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

  test("links once to the highlighter's styles, though listings come from a cache", () => {
    for (const name of ["strings-md", "strings-mdx"]) {
      const links = first[`${name}/index.html`].match(/href="\/a\/b\/_astro\/ec\.\w+\.css"/g);
      expect(links).toHaveLength(1);
    }
  });

  test("holds no path of this machine", () => {
    const telling = [repository, book.root.slice(-7)];
    const leaks = Object.keys(first).filter((name) =>
      telling.some((each) => first[name].includes(each)),
    );
    expect(leaks).toEqual([]);
  });

  test("gives the same files on a second clean build, elsewhere", async () => {
    const twin = site({});
    fs.cpSync(book.at("content"), twin.at("content"), { recursive: true });
    const { status, stderr } = await twin.build(base);
    expect(status, stderr).toBe(0);
    const second = twin.built();
    expect(Object.keys(second)).toEqual(Object.keys(first));
    expect(Object.keys(first).filter((name) => first[name] !== second[name])).toEqual([]);
  });

  test("updates a page when only its import changed, and fails at dead links", async () => {
    book.write("content/value.js", 'console.log("second");');
    book.write("content/links.md", chapter("Links", "[a](../nowhere/)\n\n[b](/panels/#lonk)\n"));
    const { status, stderr } = await book.build(base);
    expect(status).toBe(1);
    expect(stderr).toContain('content/links.md:5:5: The link "../nowhere/" is dead.');
    expect(stderr).toMatch(/links.md:7:5: .* no anchor "lonk". Did you mean "long"/);
    const warm = book.built();
    expect(textOf(".wo-output samp", page("importer", warm))).toEqual(["second\n"]);
    const pages = Object.keys(first).filter((name) => name.endsWith(".html"));
    expect(pages.filter((name) => first[name] !== warm[name])).toEqual([
      "importer/index.html",
      "links/index.html",
      "print/index.html",
    ]);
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
