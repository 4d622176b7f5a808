import { expect, test } from "vitest";
import { namedByKey } from "../../../src/runner/sandbox/worker/names.ts";

test("a sandbox function is drawn under its key, whatever the minifier has called it", () => {
  const l = (value) => value + 1;
  const { log, error } = namedByKey({ log: l, error: l });
  expect([log.name, error.name, log(1), log.length]).toEqual(["log", "error", 2, 1]);
});
