import { globSync } from "node:fs";
import { test, vi } from "vitest";
import { expectErasedAsInNode, expectSameOutputs } from "./compare-compilers.ts";

vi.mock("../../../src/runner/load-typescript.ts", () => ({
  loadTypeScript: async () => (await import("typescript")).default,
}));

test("the page prints what the build prints, for 1,500 generated programs", () =>
  expectSameOutputs(1500, 2));

test("every example and source file is erased to the very text that Node gives", () =>
  expectErasedAsInNode(globSync("{examples,src}/**/*.ts", { exclude: ["**/*.d.ts"] })));
