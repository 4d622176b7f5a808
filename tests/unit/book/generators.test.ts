import { expect, test } from "vitest";
import { primed } from "../../../examples/generators-and-coroutines/prime.ts";
import { run } from "../../../examples/generators-and-coroutines/run-task.ts";

test("a primed coroutine that has thrown refuses further input", () => {
  const send = primed(function* () {
    let input = yield 0;
    while (input >= 0) input = yield input * 2;
    throw new RangeError("Negative");
  })();
  expect(send(4)).toBe(8);
  expect(() => send(-1)).toThrow(RangeError);
  expect(() => send(4)).toThrow("The coroutine has finished");
});

function* divide(divisor, dividend) {
  if (divisor === 0) throw new RangeError("Zero");
  return (yield dividend) / divisor;
}

test("run gives a promise of the task's result", async () => {
  await expect(run(divide(2, Promise.resolve(6)))).resolves.toBe(3);
});

test("run rejects when the task throws before its first yield", async () => {
  await expect(run(divide(0, Promise.resolve(6)))).rejects.toThrow(RangeError);
});

test("run rejects when the task does not catch a rejection", async () => {
  await expect(run(divide(2, Promise.reject(new Error("Offline"))))).rejects.toThrow("Offline");
});
