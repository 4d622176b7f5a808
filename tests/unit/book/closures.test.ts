import fs from "node:fs";
import path from "node:path";
import { format } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { credentials } from "../../../examples/closures-over-classes/basic-credentials.ts";
import { debounce } from "../../../examples/closures-over-classes/debounce.ts";
import { receipt } from "../../../examples/closures-over-classes/function-type.ts";
import { throttle } from "../../../examples/closures-over-classes/throttle.ts";
import { logged } from "../../../examples/closures-over-classes/wrapper.ts";
import { delay } from "../../../examples/closures/delayed-calls.ts";
import { play } from "../../../examples/closures/play-jobs.ts";
import { repository } from "../../support/project.ts";

afterEach(() => vi.restoreAllMocks());

function captureLog() {
  const lines = [];
  vi.spyOn(console, "log").mockImplementation((...args) => lines.push(format(...args)));
  return lines;
}

test("logged shows a percent sign or a symbol as it is", () => {
  const lines = captureLog();
  const seven = logged(() => 7);
  expect([seven("50%d"), seven(Symbol("key"))]).toEqual([7, 7]);
  expect(lines).toEqual([
    "called with [ '50%d' ] and gave 7",
    "called with [ Symbol(key) ] and gave 7",
  ]);
});

test("logged passes on this", () => {
  captureLog();
  const shop = {
    self: logged(function () {
      return this;
    }),
  };
  expect(shop.self()).toBe(shop);
});

// The picture is drawn by hand, with one unit of x for each millisecond.
test.each([
  ["debounce", debounce, 98],
  ["throttle", throttle, 166],
])("the picture shows the searches that %s makes", (_name, wrap, y) => {
  const text = fs.readFileSync(path.join(repository, "content/closures-over-classes.mdx"), "utf8");
  const all = (pattern) => [...text.matchAll(new RegExp(pattern, "g"))].map(([, found]) => found);
  const keys = all(`M(\\d+) 23v`).map(Number);
  const labels = all(`y="${y + 24}">(\\w+)<`);
  const drawn = all(`cx="(\\d+)" cy="${y}"`).map((x, index) => [Number(x), labels[index]]);

  vi.useFakeTimers({ now: 0 });
  const made = [];
  const search = wrap((typed) => made.push([Date.now(), typed]), 60);
  keys.forEach((time, index) => setTimeout(search, time, "teacake".slice(0, index + 1)));
  vi.runAllTimers();
  vi.useRealTimers();
  expect(keys).toHaveLength(7);
  expect(drawn).toEqual(made);
});

test("receipt gives its formatter the price alone", () => {
  expect(receipt([1, 2], (price, decimals = 2) => price.toFixed(decimals))).toBe("1.00 + 2.00");
});

test("credentials encodes a long password that is not ASCII", () => {
  const password = "é".repeat(200_000);
  const encoded = Buffer.from(`Zoë:${password}`).toString("base64");
  expect(credentials("Zoë", password)).toBe(`Basic ${encoded}`);
});

test("play keeps the jobs that follow one that throws", () => {
  const after = vi.fn();
  const jobs = [() => JSON.parse("{"), after];
  expect(() => play(jobs)).toThrow(SyntaxError);
  play(jobs);
  expect(after).toHaveBeenCalledOnce();
});

test("a delayed object can be returned from an async function", async () => {
  const jobs = [];
  const later = delay({ print() {} }, jobs);
  const open = async () => later;
  expect((await open()) === later).toBe(true);
  expect(jobs).toEqual([]);
});

test("delay works on a class instance and on a frozen object", () => {
  class List {
    #items = [];
    add(item) {
      seen.push(this.#items.push(item));
    }
  }
  const seen = [];
  const jobs = [];
  delay(new List(), jobs).add("a");
  delay(Object.freeze({ add: (item) => seen.push(item) }), jobs).add("b");
  expect(seen).toEqual([]);
  play(jobs);
  expect(seen).toEqual([1, "b"]);
});
