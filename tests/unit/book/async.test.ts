import { expect, test } from "vitest";
import { allOrders } from "../../../examples/async-and-await/all-orders.ts";
import { makeInbox } from "../../../examples/async-and-await/inbox.ts";
import { makeTurns } from "../../../examples/async-and-await/take-turns.ts";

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
