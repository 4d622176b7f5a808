import runSuite from "promises-aplus-tests";
import { expect, test } from "vitest";
import { deferred } from "../../../examples/promises/promise-from-closures.ts";

test("the promise made of closures passes all of Promises/A+", async () => {
  const results = { passed: 0, failed: [] };
  function reporter(runner) {
    runner.on("pass", () => results.passed++);
    runner.on("fail", (each) => results.failed.push(each.fullTitle()));
  }
  await new Promise((done) => runSuite({ deferred }, { reporter, timeout: 10_000 }, done));
  expect(results).toEqual({ passed: 872, failed: [] });
});
