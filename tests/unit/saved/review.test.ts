import { expect, test } from "vitest";
import { finishLineItems } from "../../../src/saved/progress/finish-items.ts";
import { progressIn } from "../../../src/saved/progress/tally.ts";
import { afterAnswer, dueAt, dueIdeas, isSameOutput } from "../../../src/saved/review.ts";

const dayAt = (day, hour = 12) => new Date(2030, 0, day, hour).getTime();
const guess = (right) => ({ guess: { choice: "x", right } });

/** A chapter "c" with a twin for each name. Those that begin with "extra" are in Going further. */
function chapter(names, saved = {}) {
  const twins = names.map((name) => ({ name, idea: name, isOptional: name.startsWith("extra") }));
  const outline = {
    id: "c",
    title: "C",
    guesses: twins.filter(({ isOptional }) => !isOptional).map(({ name }) => name),
    exercises: [{ name: "task", title: "A task" }],
    twins,
  };
  return progressIn(outline, (address) => saved[address.replace("c/", "")] ?? {});
}
const due = (progress, now = dayAt(10)) => dueIdeas([progress], now).map(({ name }) => name);

test("a review asks only about what the reader has met", () => {
  const names = ["a", "b", "extra"];
  expect(due(chapter(names))).toEqual([]);
  expect(due(chapter(names, { b: guess(true) }))).toEqual(["b"]);
  expect(due(chapter(names, { c: { read: true } }))).toEqual(["a", "b"]);
  expect(due(chapter(names, { task: { solved: true } }))).toEqual(["a", "b"]);
  expect(due(chapter(names, { extra: guess(false) }))).toEqual(["extra"]);
});

test("it asks at most ten: the missed, then the overdue, then the new", () => {
  const progress = chapter([..."abdefghijklmnop"], {
    c: { read: true },
    a: { ...guess(false), review: { box: 3, at: dayAt(9) } },
    k: { review: { box: 1, at: dayAt(8) } },
    l: { review: { box: 2, at: dayAt(1) } },
    o: { ...guess(true), review: { box: 0, at: dayAt(10) } },
    p: guess(false),
  });
  expect(due(progress).join("")).toBe("polkbdefgh");
});

test("each right answer lengthens the gap, and a miss brings the idea straight back", () => {
  let [saved, now] = [{}, dayAt(1, 23)];
  const gaps = [];
  for (let turn = 0; turn < 5; turn++) {
    saved = { review: afterAnswer(saved, true, now) };
    gaps.push(Math.round((dueAt(saved) - new Date(now).setHours(0)) / 86_400_000));
    expect(afterAnswer(saved, true, dueAt(saved) - 1)).toEqual(saved.review);
    now = dueAt(saved);
  }
  expect(gaps).toEqual([1, 3, 7, 16, 35]);
  expect(dueAt({ review: afterAnswer(saved, false, now) })).toBeLessThanOrEqual(now);
});

test.each([
  ["1 2 1", "1\n2\n1", true],
  ["  1, 2,1 ", "1 2 1", true],
  ["[“tea”, ‘cake’]", "[ 'tea', 'cake' ]", true],
  ["`True`\u00a0\u200b１", "true 1", true],
  ["1 2", "1 2 1", false],
  ["1 1 2", "1 2 1", false],
  ["1", "-1", false],
  ["15", "1.5", false],
  ['""', "0", false],
])("typing %j for %j is right: %s", (typed, output, isRight) => {
  expect(isSameOutput(typed, output)).toBe(isRight);
});

test("a chapter is done without Going further, but not with a guess that was given away", () => {
  const saved = { a: guess(false), b: { seenAt: 1 }, task: { solved: true } };
  const before = chapter(["a", "b", "extra"], saved);
  expect(before.isDone).toBe(false);
  expect(finishLineItems(before, "/").map(({ count, link }) => [count, link.href])).toEqual([
    ["1 of 2 made", "#b"],
    ["1 of 1 solved", "#exercises"],
    ["1 to try again", "/review/"],
  ]);
  saved.b.review = { box: 1, at: 2 };
  expect(chapter(["a", "b", "extra"], saved).isDone).toBe(true);
});
