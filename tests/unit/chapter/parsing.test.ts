import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseInChunks } from "../../../src/chapter/markdown/chunks.ts";
import { readChapter } from "../../../src/chapter/read.ts";
import { memoize } from "../../../src/chapter/markdown/memoize.ts";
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

test.each([false, true])("reads a text in pieces as it does whole (MDX: %s)", async (isMdx) => {
  const parse = await parserFor(isMdx);
  // The places inside a JavaScript tree are not used, and so are not moved.
  const plain = (nodes) => JSON.stringify(nodes, (key, value) => (key === "data" ? 0 : value));
  const usable = isMdx ? lines.filter((line) => line !== "<!--") : lines;
  const text = fc.array(fc.constantFrom(...usable), { minLength: 20, maxLength: 40 });
  await fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 60 }), (parts, length) => {
      const whole = `---\na: 1\n\nb: 2\n---\n${parts.join("\n")}`;
      const inPieces = attempt(() => parseInChunks(whole, parse, length));
      expect(plain(inPieces)).toBe(plain(attempt(() => parse(whole, true))));
    }),
    { seed: 20261220, numRuns: 100 },
  );
});

test("never hands the parser much of a long text at once", async () => {
  const parse = await parserFor(false);
  const text = "Prose.\n\n- one\n- two\n\n".repeat(500);
  const lengths = [];
  const measured = (piece, isFirst) => (lengths.push(piece.length), parse(piece, isFirst));
  expect(parseInChunks(text, measured, 1000).children).toHaveLength(1000);
  expect(Math.max(...lengths)).toBeLessThan(1100);
});

test("parses only the section that an edit has changed, and moves the later ones", async () => {
  const parse = await parserFor(true);
  const parsed = [];
  const again = memoize((piece, isFirst) => (parsed.push(piece), parse(piece, isFirst)));
  const text = (middle) =>
    `# A\n\nOne.\n\n## B\n\n${middle}\n\n<Exercise name="c">\n\nThree.\n\n</Exercise>\n\n## D\n`;
  parseInChunks(text("Two."), again);
  parsed.length = 0;

  const edited = text("Longer.\n\nAnd more.");
  expect(parseInChunks(edited, again).children).toEqual(parse(edited, true).children);
  expect(parsed).toEqual([expect.stringMatching(/^## B\n\nLonger/)]);
});

test("takes prototypes to ask for a trace", async () => {
  const text = "```ts prototypes\n```\n\n```ts prototypes trace=2\n```\n";
  const { examples } = await readChapter("a.md", false, { text });
  expect(examples.map(({ options }) => options.trace)).toEqual([true, 2]);
});
