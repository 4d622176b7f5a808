import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseInChunks } from "../../../src/chapter/markdown/chunks.ts";
import { readChapter } from "../../../src/chapter/read.ts";
import { parserFor } from "../../../src/chapter/markdown/parse.ts";

const lines = [
  ...["", "", "", "", "prose", "# Head", "- item", "  - nested", "2. item", "> quote", "    deep"],
  ...["```ts", "```", "  ```js", "---", "a: b", ":::tip", ":::", "| a |", "| - |", "<!--", "-->"],
  ...[
    "<A>\n\nin\n\n</A>",
    '<Exercise name="a">\n\n# In\n\n</Exercise>',
    "\n# Head",
    "{1 +\n\n2}",
    "export const a = [\n\n1];",
  ],
];

function attempt(parse) {
  try {
    return parse().children;
  } catch (error) {
    return `${error.line}: ${error.message}`;
  }
}

test.each([false, true])("reads a text in chunks as it does whole (MDX: %s)", async (isMdx) => {
  const parse = await parserFor(isMdx);
  // The positions inside a JavaScript tree are not used, and so are not moved.
  const plain = (nodes) => JSON.stringify(nodes, (key, value) => (key === "data" ? 0 : value));
  const usable = isMdx ? lines.filter((line) => line !== "<!--") : lines;
  const text = fc.array(fc.constantFrom(...usable), { minLength: 20, maxLength: 40 });
  await fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 60 }), (parts, length) => {
      const whole = `---\na: 1\n\nb: 2\n---\n${parts.join("\n")}`;
      const inChunks = attempt(() => parseInChunks(whole, parse, length));
      expect(plain(inChunks)).toBe(plain(attempt(() => parse(whole, true))));
    }),
    { seed: 20261220, numRuns: 100 },
  );
});

test("never hands the parser much of a long text at once", async () => {
  const parse = await parserFor(false);
  const text = "Prose.\n\n- one\n- two\n\n".repeat(500);
  const lengths = [];
  const measured = (chunk, isFirst) => (lengths.push(chunk.length), parse(chunk, isFirst));
  expect(parseInChunks(text, measured, 1000).children).toHaveLength(1000);
  expect(Math.max(...lengths)).toBeLessThan(1100);
});

test("takes prototypes to ask for a trace", async () => {
  const text = "```ts prototypes\n```\n\n```ts prototypes trace=2\n```\n";
  const { examples } = await readChapter("a.md", false, { text });
  expect(examples.map(({ options }) => options.trace)).toEqual([true, 2]);
});
