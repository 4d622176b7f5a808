import { expect, test, vi } from "vitest";
import { allOrders } from "../../../examples/async-and-await/all-orders.ts";
import { makeInbox } from "../../../examples/async-and-await/inbox.ts";
import { makeTurns } from "../../../examples/async-and-await/take-turns.ts";
import { repository, start } from "../../support/project.ts";

test("allOrders ends after the last page", async () => {
  const orders = await Array.fromAsync(allOrders());
  expect([orders.length, orders[0], orders.at(-1)]).toEqual([9, "tea", "water"]);
});

test("a job that fails tells its caller, and the next one still runs", async () => {
  const inTurn = makeTurns();
  const jobs = [() => Promise.reject("no"), () => JSON.parse("{"), async () => 1];
  const reports = await Promise.allSettled(jobs.map(inTurn));
  expect(reports.map(({ status }) => status)).toEqual(["rejected", "rejected", "fulfilled"]);
});

test("a job's failure that nobody awaits is reported", async () => {
  const program = `
    import { makeTurns } from "./examples/async-and-await/take-turns.ts";
    makeTurns()(() => Promise.reject(new Error("nobody heard")));`;
  const { status, stderr } = await start(process.execPath, ["-e", program], { cwd: repository })
    .done;
  expect([status, stderr]).toEqual([1, expect.stringContaining("Error: nobody heard")]);
});

test("an inbox drains a backlog in order, without shifting it for each value", async () => {
  const { send, close, read } = makeInbox();
  const values = Array.from({ length: 4096 }, (_, n) => n);
  values.forEach(send);
  close();
  const shifts = [vi.spyOn(Array.prototype, "shift"), vi.spyOn(Array.prototype, "splice")];
  const received = await Array.fromAsync(read());
  const calls = shifts.flatMap(({ mock }) => mock.calls).length;
  vi.restoreAllMocks();
  expect(received).toEqual(values);
  expect(calls).toBeLessThan(20);
});

test("an inbox delivers any value sent before it closes, and none after", async () => {
  const { send, close, read } = makeInbox();
  const reading = Array.fromAsync(read());
  const values = [undefined, 0, null, ["tea"]];
  values.forEach(send);
  close();
  send("late");
  expect(await reading).toEqual(values);
});

test("two readers of an inbox share its values, and both end", async () => {
  const { send, close, read } = makeInbox();
  const readings = [Array.fromAsync(read()), Array.fromAsync(read())];
  [1, 2, 3].forEach(send);
  close();
  expect((await Promise.all(readings)).flat().toSorted()).toEqual([1, 2, 3]);
});
