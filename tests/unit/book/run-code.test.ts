import { expect, test } from "vitest";
import { runCode } from "../../../examples/generators-and-coroutines/run-code.ts";

test("runCode gives one entry for each line, whether it was printed or thrown", () => {
  const code = String.raw`console.log("a\nb"); throw new Error("50%d\nd");`;
  expect(runCode(code)).toEqual(["a", "b", "Error: 50%d", "d"]);
});
