// Each file in tests/fixtures/programs is a program of a kind that people ask about.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { pageTheme } from "../../../src/diagram/theme.ts";
import { describe as inWords } from "../../../src/diagram/scopes/describe.ts";
import { Steps } from "../../../src/diagram/scopes/steps.ts";
import { draw } from "../../../src/diagram/scopes/svg.ts";
import { timelineSvg } from "../../../src/diagram/standalone.ts";
import { repository } from "../../support/project.ts";
import { recordingOf } from "../trace/realm.ts";

const folder = `${repository}/tests/fixtures/programs`;
const names = readdirSync(folder).map((file) => file.replace(".js", ""));
const phone = { theme: pageTheme, room: { width: 374, height: 400 } };

async function stepsOf(name) {
  const recording = await recordingOf(readFileSync(`${folder}/${name}.js`, "utf8"), "script");
  const steps = new Steps(recording);
  return recording.steps.map((step, index) => ({
    ...step,
    ...steps.explanationAt(index),
    cards: steps.cardsAt(index, { prototypes: false }),
    recording,
  }));
}

test.each(names)("every step of %s draws what its sentence names, on a phone", async (name) => {
  for (const [index, step] of (await stepsOf(name)).entries()) {
    const { cards, marks, search, stack, timers, microtasks } = step;
    const where = `step ${index + 1}`;
    const rows = cards.flatMap((card) => card.rows);
    const items = rows.flatMap((row) => row.cells ?? row);
    const ids = cards.map(({ id }) => id);

    const dangling = rows.filter(({ arrow }) => arrow && !ids.includes(arrow.to));
    expect(dangling, where).toEqual([]);
    const isEmphasised = (each) => each.isMarked || each.kind === "miss";
    expect([...cards, ...items].some(isEmphasised), where).toBe(marks.length > 0);
    if (search) expect(ids, where).toEqual(expect.arrayContaining(search.path));

    const calls = cards.filter(({ isOnStack, column }) => isOnStack && column.indent === 0);
    expect(
      calls.map(({ id }) => id),
      where,
    ).toEqual(stack.map(({ own }) => own));
    const queues = cards.filter(({ kind }) => kind === "queue");
    expect(queues, where).toHaveLength(Math.sign(timers.length) + Math.sign(microtasks.length));
    expect(draw(cards, phone).bounds.width, where).toBeLessThan(410);
  }
});

describe("the cause is in the picture", () => {
  const wordsOf = async (name) =>
    (await stepsOf(name)).map(({ cards }) => inWords(cards).join("\n"));

  test.each([
    [
      "timers-in-loops",
      /(line 1, which keeps the global scope; .*){3}turn scope 1.*scope 2.*scope 3/,
    ],
    ["dead-zone", /total holds 10[^]*bill scope: .*total is not ready/],
    ["prototype-chain", /eats is not here; inherits from[^]*eats is not here; inherits from/],
    ["splice-while-looping", /17 holds 15 \(changed\)/],
    ["frozen", /object: frozen/],
    ["hidden-property", /pin \(not enumerable/],
    ["skipped-thens", /Promise[^\n]*: rejected[^\n]*reason holds the Error/],
    ["factorial", /factorial scope 1: on the call stack, at line 3; n: 7/],
  ])("%s", async (name, pattern) => {
    expect(await wordsOf(name)).toContainEqual(expect.stringMatching(pattern));
  });
});

test("a timeline's file has every turn's arrow and output", async () => {
  const [{ recording }] = await stepsOf("generator-answers");
  const texts = [...timelineSvg(recording).matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);
  expect(texts).toEqual(expect.arrayContaining(["quiz()", "prints Name?", "next(9), line 9"]));
});
