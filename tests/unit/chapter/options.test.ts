import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseOptions } from "../../../src/chapter/options/parse.ts";

const settings = { seed: 20261220, numRuns: 500 };

const options = fc.record(
  {
    name: fc.stringMatching(/^x[a-z0-9-]{0,12}$/),
    throws: fc.constantFrom(true, "TypeError", "Höhe"),
    errors: fc.uniqueArray(fc.integer({ min: 1000, max: 99999 }), { minLength: 1 }),
    varies: fc.constant(true),
    predict: fc.constant(true),
    trace: fc.oneof(fc.constant(true), fc.integer({ min: 1, max: 99 })),
    timeout: fc.integer({ min: 1, max: 60 }),
    skip: fc.string().map((text) => `a ${text} z`),
  },
  { requiredKeys: [] },
);
const display = fc.subarray(["{1, 3-4}", 'title="a throws.ts"', "'skip it'", "ins=/a b/", "wrap"]);

function write([key, value]) {
  if (value === true) return key;
  return `${key}=${key === "skip" ? `"${value.replace(/["\\]/g, "\\$&")}"` : value}`;
}

test("reads back any options, in any order, and passes the highlighter's on", async () => {
  const line = fc.tuple(options, display).chain(([wanted, others]) => {
    const words = [...Object.entries(wanted).map(write), ...others];
    const shuffled = fc.shuffledSubarray(words, { minLength: words.length });
    return fc.tuple(fc.constant(wanted), fc.constant(others), shuffled);
  });
  await fc.assert(
    fc.property(line, fc.constantFrom(" ", "  ", "\t"), ([wanted, others, words], gap) => {
      expect(parseOptions(gap + words.join(gap))).toEqual({
        options: wanted,
        display: words.filter((word) => others.includes(word)).join(" "),
        problems: [],
      });
    }),
    settings,
  );
});

test("never drops a word in silence, and places each fault on one", async () => {
  const unit = fc.constantFrom(..." =\"'{}/\\,1é", "name", "throws", "title", "toString");
  await fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      const { options, display, problems } = parseOptions(text);
      const found = Object.keys(options).length + display.length + problems.length;
      expect(found > 0).toBe(/[^\s,]/.test(text));
      for (const { offset } of problems) expect(text[offset]).toMatch(/\S/);
    }),
    settings,
  );
});

test.each([
  ..."twoslash live noInline copy raw react start=3 editor preview should_panic".split(" "),
  ...["[skip this]", "errors/index.ts", "trace.ts", "Bob's way", 'linenums="1" hl_lines="1 2"'],
  '{"name":"ten","more":{"skip":true}}',
])("passes over %s outside the book, and refuses it inside", (text) => {
  expect(parseOptions(`${text} varies`, false).problems).toEqual([]);
  expect(parseOptions(`varies ${text}`, false).options).toEqual({ varies: true });
  expect(parseOptions(text, true).problems).not.toEqual([]);
});

test.each("thorws throw Throws error=2322 nmae=a skpi norun noRun timout=3 ingore".split(" "))(
  "takes %s for a slip, even outside the book",
  (text) => {
    expect(parseOptions(text, false).problems[0].message).toMatch(/^Unknown option/);
  },
);
