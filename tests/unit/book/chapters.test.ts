import path from "node:path";
import { slug as slugOf } from "github-slugger";
import { beforeAll, describe, expect, test } from "vitest";
import { levels } from "../../../src/chapter/model.ts";
import { readBook } from "../../../src/cli/book.ts";
import { checkChapters } from "../../../src/execute/check.ts";
// The examples that each chapter must have, and the values that each must print, in order.
import outline from "./outline.json";
import { repository } from "../../support/project.ts";
import published from "./published.json";

const ours = ["prototypes-and-symbols", "promises", "async-and-await", "signals"];

let book;
beforeAll(async () => {
  book = await checkChapters(await readBook(path.join(repository, "content")), { cwd: repository });
});

test("keeps the chapters in their order", () => {
  const slugs = book.map(({ chapter }) => chapter.slug);
  expect(slugs.filter((slug) => slug in outline)).toEqual(Object.keys(outline));
});

describe.each(Object.keys(outline))("%s", (slug) => {
  const result = () => book.find(({ chapter }) => chapter.slug === slug);

  test("prints what its outline demands", () => {
    for (const [name, values] of Object.entries(outline[slug])) {
      const found = result().examples.find(({ example }) => example.options.name === name);
      expect(found?.status, name).toBe("passed");
      const { diagnostics, output, ending } = found.outcome;
      const shown = [...diagnostics.map(({ code }) => `TS${code}`), output, ending.text].join("\n");
      const whole = values.map((value) => `(?<![\\w.-])${RegExp.escape(value)}(?![\\w.])`);
      expect(shown, name).toMatch(new RegExp(whole.join("[^]*")));
    }
  });

  const lineOf = (heading) => result().chapter.source.lines.indexOf(heading) + 1;
  const mainPath = () => result().chapter.examples.filter(({ line }) => line < lineOf("## Recap"));

  test("ends in a recap, a verdict, exercises and going further", () => {
    const { lines } = result().chapter.source;
    const closing = ["## Recap", "## Verdict", "## Exercises", "## Going further"];
    expect(lines.filter((line) => line.startsWith("## ")).slice(-4)).toEqual(closing);
    const recap = lines.slice(lineOf("## Recap"), lineOf("## Verdict")).join("\n");
    const facts = recap.split(/^- /m).slice(1);
    expect(facts).not.toEqual([]);
    expect(facts.filter((fact) => !fact.includes("](#"))).toEqual([]);
    expect(/^This chapter follows the ideas of/m.test(lines.join("\n"))).toBe(!ours.includes(slug));
  });

  test("keeps its main path to short blocks of plain TypeScript", () => {
    const advanced = /\b(Proxy|Reflect|infer)\b|\[\w+ in |\bextends\b[^;{]* \? /;
    for (const { code, options } of mainPath()) {
      expect(code.split("\n").length, options.name).toBeLessThanOrEqual(30);
      expect(code, options.name).not.toMatch(advanced);
    }
  });

  test("has graded guesses and diagrams, and skips nothing", () => {
    const { examples, source } = result().chapter;
    const having = (option) => examples.filter(({ options }) => options[option]);
    expect(having("predict").filter(({ choices }) => !choices)).toEqual([]);
    expect(source.lines.filter((line) => line === "<Answer>")).toHaveLength(
      having("predict").length,
    );
    expect([...having("trace"), ...having("timeline")]).not.toEqual([]);
    expect(having("skip")).toEqual([]);
  });

  test("has exercises that climb from a warm-up", () => {
    const { exercises, included } = result().chapter;
    const steps = exercises.map(({ level }) => levels.indexOf(level));
    expect(steps).toEqual(steps.toSorted());
    expect(steps[0]).toBe(0);
    for (const { file, lines } of included) expect(lines, file).toContain("<Hint>");
    for (const { name, mistakes } of exercises) expect(mistakes, name).not.toEqual([]);
  });
});

// Links, scripts and saved work depend on these. A release may add to the list, and never remove.
test.each(Object.entries(published))("%s keeps what it has published", (slug, was) => {
  const { examples, exercises, source } = book.find(({ chapter }) => chapter.slug === slug).chapter;
  const blocks = new Map([
    ...examples.map(({ options, code }) => [options.name, code]),
    ...exercises.map(({ name, starter }) => [`exercise-${name}`, starter.code]),
  ]);
  const text = source.lines.join("\n");
  const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => slugOf(title));
  const aliases = [...text.matchAll(/<span id="(.+?)"/g)].map(([, id]) => id);
  expect(was.anchors.filter((id) => ![...headings, ...aliases].includes(id))).toEqual([]);
  expect(Object.keys(was.blocks).filter((name) => !blocks.has(name))).toEqual([]);
  for (const [name, exported] of Object.entries(was.blocks)) {
    const statements = blocks.get(name).match(/^export (type )?\{[^}]*|^export [^(=<{]*/gm) ?? [];
    expect(statements.join(" ").split(/\W+/), name).toEqual(expect.arrayContaining(exported));
  }
});
