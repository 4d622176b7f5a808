import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readBook } from "../../src/cli/book.ts";
import { checkChapters } from "../../src/execute/check.ts";
// The examples that each chapter must have, and the values that each must print, in order.
import outline from "./outline.json";
import { repository } from "./project.ts";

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

  test("has its predictions, diagrams, verdict, exercises and credit", () => {
    const { examples, exercises, source } = result().chapter;
    const having = (option) => examples.filter(({ options }) => options[option]).length;
    const text = source.lines.join("\n");
    expect(having("predict")).toBeGreaterThanOrEqual(2);
    expect(text.match(/^<Answer>/gm)).toHaveLength(having("predict"));
    expect(having("trace")).toBeGreaterThanOrEqual(2);
    expect(having("skip")).toBe(0);
    expect(exercises.map(({ level }) => level)).toEqual(["warm-up", "medium", "hard"]);
    expect(text.match(/^<Hint>/gm)).toHaveLength(3);
    for (const { name, mistakes } of exercises) expect(mistakes, name).not.toEqual([]);
    expect(text).toMatch(/^## Verdict$[^]*^This chapter follows the ideas of/m);
  });
});
