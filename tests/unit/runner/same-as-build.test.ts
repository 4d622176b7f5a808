import { globSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { expectErasedAsInNode, expectSameOutputs, outputInPage } from "./compare-compilers.ts";

vi.mock("../../../src/runner/load-typescript.ts", () => ({
  loadTypeScript: async () => (await import("typescript")).default,
}));

test("the page prints what the build prints, for generated TypeScript", () =>
  expectSameOutputs(90, 1));

test("types are erased to the very text that Node gives", () =>
  expectErasedAsInNode(globSync("{examples/closures,src/exercise}/**/*.ts")));

test("an assignment that is written hard against super() still calls a setter", async () => {
  const code = `class Shape { set width(value: number) { console.log("set", value); } }
    class Square extends Shape { constructor(width: number) { super();this.width = width; } }
    console.log(new Square(4));`;
  expect(await outputInPage(code)).toBe("set 4\nSquare {}");
});

test("a semicolon that guards a line is not erased with the type before it", async () => {
  expect(await outputInPage("const a = 1\ntype T = 1\n;[a].map(console.log)")).toBe("1 0 [ 1 ]");
});
