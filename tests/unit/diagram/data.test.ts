import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { expect, test } from "vitest";
import { drawSchedule } from "../../../src/diagram/data/schedule.ts";
import { drawTrees } from "../../../src/diagram/data/tree.ts";
import { jobsIn, treesIn } from "../../../src/execute/judge/draw-data.ts";

const all = (selector, { markup }) =>
  selectAll(selector, fromHtml(markup)).map(({ properties }) => properties);

test("hangs each item of an array under its parent, and marks what has moved", () => {
  const picture = drawTrees(
    treesIn("before: [1, 5, 2, <b>]\nother text\nafter: [ 1, <b>, 2, 5 ]\n"),
  );
  expect(all("svg", picture).map(({ ariaLabel }) => ariaLabel)).toEqual([
    "A tree with 1 on top. Under 1: 5 and 2. Under 5: <b>.",
    "A tree with 1 on top. Under 1: <b> and 2. Under <b>: 5.",
  ]);
  const [top, left, right, last] = all("rect", picture).map(({ x, y }) => [Number(x), Number(y)]);
  expect([last[0] < left[0], left[0] < top[0], top[0] < right[0]]).toEqual([true, true, true]);
  expect([top[1] < left[1], left[1] === right[1], left[1] < last[1]]).toEqual([true, true, true]);
  expect(all(".wo-moved", picture).map(({ x }) => Number(x))).toEqual([left[0], last[0]]);
  expect(all("b", picture)).toEqual([]);
});

test("reads an array that console.log has wrapped", () => {
  expect(treesIn("long: [\n  1, 2,\n  3\n]\n")).toEqual([
    { caption: "long", items: ["1", "2", "3"] },
  ]);
});

test("puts each job on one axis of time", () => {
  const picture = drawSchedule(
    jobsIn("a: arrives 1, starts 2, ends 4\nb: arrives 3, never starts\n"),
  );
  expect(all("rect", picture)).toMatchObject([{ x: "40.00%", width: "40.00%" }]);
  expect(all(".wo-waiting", picture)).toMatchObject([
    { x1: "20.00%", x2: "40.00%" },
    { x1: "60.00%", x2: "100.00%" },
  ]);
});
