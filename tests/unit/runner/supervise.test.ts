// The port is a stand-in for a sandbox whose own limits no longer work.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { supervise } from "../../../src/runner/sandbox/supervise.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start() {
  const port = { close() {} };
  const run = { output: "", send: (data) => port.onmessage?.({ data }) };
  const print = (text) => (run.output += text);
  run.ending = supervise(port, print, new AbortController().signal).then(
    ({ ending }) => ending.kind,
  );
  run.send("started");
  return run;
}

test("the time limit cannot be renewed", async () => {
  const run = start();
  vi.advanceTimersByTime(9000);
  run.send("started");
  vi.advanceTimersByTime(2000);
  run.send({ ending: { kind: "finished" } });
  expect(await run.ending).toBe("timed-out");
});

test.each(["printed", "held"])("%s output stops at 1 MB", async (kind) => {
  const run = start();
  for (let count = 0; count < 20; count++) run.send({ [kind]: "x".repeat(400_000) });
  run.send({ ending: { kind: "finished" } });
  expect(await run.ending).toBe(kind === "held" ? "finished" : "too-much-output");
  expect(Math.abs(run.output.length - 2 ** 20)).toBeLessThanOrEqual(1);
});

test("a flood of empty messages ends the run", async () => {
  const run = start();
  for (let count = 0; count < 60_000; count++) run.send({ printed: "" });
  expect(await run.ending).toBe("too-much-output");
});

test.each([null, 1, {}, { printed: 1 }])("the message %j ends the run", async (message) => {
  const run = start();
  run.send(message);
  expect(await run.ending).toBe("crashed");
});
