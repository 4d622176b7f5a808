import { format } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { credentials } from "../../../examples/closures-over-classes/basic-credentials.ts";
import { receipt } from "../../../examples/closures-over-classes/function-type.ts";
import { logged } from "../../../examples/closures-over-classes/wrapper.ts";
import { delay } from "../../../examples/closures/delayed-calls.ts";
import { play } from "../../../examples/closures/play-jobs.ts";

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
